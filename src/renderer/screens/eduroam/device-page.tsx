import { Wifi } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { OCCASIONS, takesSettingsFile } from '../../../shared/eduroam';
import type { Device, Occasion, Target } from '../../../shared/eduroam';
import { bridge } from '../../bridge';
import { Button } from '../../components/button';
import { Choice, optionsFrom } from '../../components/choice';
import { Status } from '../../components/note';
import { useApp, useCommon } from '../../context';
import { AskForSettings } from './ask-for-settings';
import { ByHand, ChangedPassword, WithFile } from './device-steps';
import { useListOccasion } from './errand';
import { FileFault, OpenFileButton } from './settings-file';
import { DoneButton, TaskPage } from './task-page';

const SYSTEMS = ['windows', 'mac', 'linux'] as const;

interface Props {
  target: Target;
  /** Given if the audit shows whether this is a first set-up or a changed password. */
  occasion?: Occasion;
  /** Why the app does not set up this computer itself. */
  obstacle?: ReactNode;
  onBack?: () => void;
}

/** Written steps for one device, with a settings file where there is one to give. */
export function DevicePage({ target, occasion: known, obstacle, onBack }: Props): ReactNode {
  const { t, policy } = useCommon();
  const { devices } = t;
  const { wifi, eduroam, system: ownSystem } = useApp();
  const listOccasion = useListOccasion();
  const [occasion, setOccasion] = useState(known ?? listOccasion ?? 'first');
  const [system, setSystem] = useState<(typeof SYSTEMS)[number]>('windows');
  const [wantsByHand, setByHand] = useState(false);
  const [savedFor, setSavedFor] = useState<Device | null>(null);

  const device = target === 'computer' ? ownSystem : target === 'other' ? system : target;
  const isFirst = occasion === 'first';
  const mustAsk = isFirst && !wifi.network && !eduroam.wasToldOfSettings && !wantsByHand;
  // On Windows and Linux the file is for this app, which has already tried this computer.
  const takesFile = target !== 'computer' || device === 'mac';
  const hasFile = isFirst && takesFile && wifi.network !== null && policy.wifi.allowed;
  const usesFile = hasFile && !wantsByHand;
  const isSaveNext = usesFile && savedFor !== device;

  const steps = (): ReactNode => {
    if (!isFirst) return <ChangedPassword device={device} />;
    if (mustAsk) return <AskForSettings />;
    if (!usesFile) return <ByHand key={device} device={device} />;
    const onSaved = (): void => setSavedFor(device);
    return <WithFile key={device} device={device} isNext={isSaveNext} onSaved={onSaved} />;
  };
  const switchMode = (label: string): ReactNode => (
    <Button variant="quiet" onClick={() => setByHand(!wantsByHand)}>
      {label}
    </Button>
  );
  const actions = mustAsk ? (
    switchMode(devices.withAnswer)
  ) : (
    <>
      <DoneButton target={target} variant={isSaveNext ? 'plain' : undefined} />
      {hasFile && switchMode(usesFile ? devices.modes.hand : devices.modes.file)}
      {isFirst && !wifi.network && takesSettingsFile(policy) && <OpenFileButton />}
      {target === 'computer' && !usesFile && <OpenWifiSettings />}
    </>
  );

  return (
    // The key remounts the page, which resets the focus when the focused button is removed.
    <TaskPage
      key={String(wifi.network === null) + String(wantsByHand)}
      title={t.eduroam.list.targets[target]}
      actions={actions}
      onBack={onBack}
    >
      {!mustAsk && obstacle}
      <div className="side-by-side choices">
        {target === 'other' && (
          <Choice
            legend={devices.which}
            hideLegend
            options={optionsFrom(SYSTEMS, devices.names)}
            value={system}
            onChange={setSystem}
          />
        )}
        {listOccasion !== 'first' && known !== 'first' && (
          <Choice
            legend={devices.occasion}
            hideLegend
            options={optionsFrom(OCCASIONS, devices.occasions)}
            value={occasion}
            onChange={setOccasion}
          />
        )}
      </div>
      {steps()}
      <Status>{!mustAsk && <FileFault />}</Status>
    </TaskPage>
  );
}

export function OpenWifiSettings({ variant }: { variant?: 'primary' }): ReactNode {
  const { devices } = useCommon().t;
  const [hasOpened, setOpened] = useState(true);
  return (
    <span className="source">
      <Button
        variant={variant}
        icon={Wifi}
        onClick={() => void bridge.ask('wifi:open').then(setOpened)}
      >
        {devices.openWifi}
      </Button>
      <span role="status" className="problem">
        {!hasOpened && devices.noWifi}
      </span>
    </span>
  );
}
