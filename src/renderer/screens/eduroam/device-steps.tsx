import { Wifi } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Device } from '../../../shared/eduroam';
import type { ExportFormat } from '../../../shared/wifi';
import { bridge } from '../../bridge';
import { Button } from '../../components/button';
import { Choice, optionsFrom } from '../../components/choice';
import { Disclosure } from '../../components/disclosure';
import { Note, Status } from '../../components/note';
import { Steps } from '../../components/passages';
import { useApp, useCommon } from '../../context';
import { ExportButton } from './export-button';
import { AskForSettings, NetworkSource } from './network-file';
import { NetworkValues } from './network-values';

const OCCASIONS = ['first', 'changed'] as const;
export type Occasion = (typeof OCCASIONS)[number];

const FORMATS: Record<Device, ExportFormat> = {
  iphone: 'mobileconfig',
  mac: 'mobileconfig',
  android: 'eap-config',
  windows: 'eap-config',
  linux: 'eap-config',
};

interface Props {
  device: Device;
  firstOccasion: Occasion;
  isThisComputer?: boolean;
}

export function DeviceSteps({ device, firstOccasion, isThisComputer = false }: Props): ReactNode {
  const { devices } = useCommon().t;
  const [occasion, setOccasion] = useState(firstOccasion);
  return (
    <>
      <Choice
        legend={devices.occasion}
        hideLegend
        options={optionsFrom(OCCASIONS, devices.occasions)}
        value={occasion}
        onChange={setOccasion}
      />
      {occasion === 'first' ? (
        // Here, the app has already tried what another computer would do with the file.
        <FirstConnection key={device} device={device} byHand={isThisComputer && device !== 'mac'} />
      ) : (
        <Steps steps={devices.changed[device]} />
      )}
      {isThisComputer && <OpenWifiSettings />}
      <p className="hint">{devices.caution[occasion]}</p>
    </>
  );
}

function FirstConnection({ device, byHand }: { device: Device; byHand: boolean }): ReactNode {
  const { t, policy } = useCommon();
  const { devices } = t;
  const { network } = useApp().wifi;
  const { allowed } = policy.wifi;
  const written = (
    <>
      <Steps steps={devices.byHand[device]} />
      {network && <NetworkValues network={network} />}
      {network && allowed && <ExportButton format="crt" />}
    </>
  );

  if (!network) {
    return (
      <>
        <AskForSettings />
        <div className="rows">
          <Disclosure summary={devices.withAnswer}>{written}</Disclosure>
        </div>
      </>
    );
  }
  if (byHand || !allowed) return written;
  return (
    <>
      <ExportButton format={FORMATS[device]} look="primary" />
      <Steps steps={devices.withFile[device]} />
      <NetworkSource />
      <div className="rows">
        <Disclosure summary={devices.withoutFile}>{written}</Disclosure>
      </div>
    </>
  );
}

function OpenWifiSettings(): ReactNode {
  const { devices } = useCommon().t;
  const [hasOpened, setOpened] = useState<boolean | null>(null);
  return (
    <>
      <div className="actions">
        <Button icon={Wifi} onClick={() => void bridge.ask('wifi:open').then(setOpened)}>
          {devices.openWifi}
        </Button>
      </div>
      <Status>{hasOpened === false && <Note tone="warning">{devices.noWifi}</Note>}</Status>
    </>
  );
}
