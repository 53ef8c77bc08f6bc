import { useState, type ReactNode } from 'react';
import { DEVICES, type Device } from '../../../shared/eduroam';
import { Choice, optionsFrom } from '../../components/choice';
import { useCommon } from '../../context';
import { DeviceSteps, type Occasion } from './device-steps';
import { KeptPassword } from './kept-password';
import { TaskPage } from './task-page';

export function DeviceTask(): ReactNode {
  return (
    <TaskPage task="device">
      <KeptPassword />
      <OtherDevice firstOccasion="first" />
    </TaskPage>
  );
}

export function OtherDevice({ firstOccasion }: { firstOccasion: Occasion }): ReactNode {
  const { devices } = useCommon().t;
  const [device, setDevice] = useState<Device>('iphone');
  return (
    <>
      <Choice
        legend={devices.which}
        hideLegend
        options={optionsFrom(DEVICES, devices.names)}
        value={device}
        onChange={setDevice}
      />
      <DeviceSteps device={device} firstOccasion={firstOccasion} />
    </>
  );
}
