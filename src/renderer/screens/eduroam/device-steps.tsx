import { Wifi } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { DEVICES } from '../../../shared/eduroam';
import { bridge } from '../../bridge';
import { Button } from '../../components/button';
import { Disclosure } from '../../components/disclosure';
import { Note, Status } from '../../components/note';
import { Steps } from '../../components/passages';
import { useApp, useCommon } from '../../context';

export function DeviceSteps(): ReactNode {
  const { devices } = useCommon().t;
  const { system } = useApp();
  const [hasOpened, setOpened] = useState<boolean | null>(null);
  return (
    <>
      <div className="rows">
        <Disclosure summary={devices.thisComputer(devices.names[system])} startOpen>
          <Steps steps={devices.steps[system]} />
          <div className="actions">
            <Button icon={Wifi} onClick={() => void bridge.ask('wifi:open').then(setOpened)}>
              {devices.openWifi}
            </Button>
          </div>
          <Status>{hasOpened === false && <Note tone="warning">{devices.noWifi}</Note>}</Status>
        </Disclosure>
        {DEVICES.filter((device) => device !== system).map((device) => (
          <Disclosure key={device} summary={devices.names[device]}>
            <Steps steps={devices.steps[device]} />
          </Disclosure>
        ))}
      </div>
      <p className="hint">{devices.caution}</p>
    </>
  );
}
