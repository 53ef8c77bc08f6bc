import type { ReactNode } from 'react';
import type { Device } from '../../../shared/eduroam';
import type { ExportFormat } from '../../../shared/wifi';
import { Note } from '../../components/note';
import { Steps } from '../../components/passages';
import { useApp, useCommon } from '../../context';
import { ExportButton } from './export-button';
import { LoginDetails } from './login-details';
import { NetworkSource } from './settings-file';
import { Authorities, methodName, ownerOf, type Row } from './values';

const FORMATS: Record<Device, ExportFormat> = {
  iphone: 'mobileconfig',
  mac: 'mobileconfig',
  android: 'eap-config',
  windows: 'eap-config',
  linux: 'eap-config',
};

/** These have fields for the network's values. The others show a certificate to compare. */
const HAS_FIELDS: Device[] = ['android', 'linux'];
/** Their steps may end in forgetting the network. */
const MAY_REJOIN: Device[] = ['iphone', 'windows'];

/** The steps, after the button that saves their file if there is one. */
function StepList({ save, steps }: { save: ReactNode; steps: string[] }): ReactNode {
  return (
    <ol className="steps">
      {save && <li>{save}</li>}
      {steps.map((step) => (
        <li key={step}>{step}</li>
      ))}
    </ol>
  );
}

export function WithFile(props: {
  device: Device;
  isNext: boolean;
  onSaved: () => void;
}): ReactNode {
  const { device, ...button } = props;
  const { devices } = useCommon().t;
  return (
    <>
      <NetworkSource />
      <StepList
        save={<ExportButton format={FORMATS[device]} {...button} />}
        steps={[...devices.withFile[device], devices.logIn]}
      />
      <LoginDetails />
    </>
  );
}

export function ByHand({ device }: { device: Device }): ReactNode {
  const { t, policy } = useCommon();
  const { devices, network: texts } = t;
  const { network } = useApp().wifi;
  const hasFields = HAS_FIELDS.includes(device);
  const hasFile = network !== null && hasFields && policy.wifi.allowed;
  const rows: Row[] = network
    ? [
        [texts.values.method, hasFields && methodName(network.method)],
        [texts.values.servers, network.serverNames.join(', ')],
        [texts.values.authority, !hasFile && <Authorities network={network} />],
        [texts.values.outerIdentity, hasFields && network.outerIdentity],
      ]
    : [];
  return (
    <>
      {network?.isOwnRealm === false && network.source !== 'policy' && (
        <Note tone="warning">{texts.foreign(ownerOf(network))}</Note>
      )}
      <StepList save={hasFile && <ExportButton format="crt" />} steps={devices.byHand[device]} />
      {!network && <p>{devices.fromHelpdesk}</p>}
      <LoginDetails rows={rows} />
    </>
  );
}

export function ChangedPassword({ device }: { device: Device }): ReactNode {
  const { devices } = useCommon().t;
  return (
    <>
      <Steps steps={devices.changed[device]} />
      {MAY_REJOIN.includes(device) && <p className="hint">{devices.forgetLast}</p>}
      <LoginDetails />
    </>
  );
}
