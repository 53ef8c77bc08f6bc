import { useEffect, useState, type ReactNode } from 'react';
import { SHORTCUT_KEYS, SHORTCUT_MODIFIERS, splitShortcut } from '../../../shared/settings';
import type { System } from '../../../shared/state';
import { bridge } from '../../bridge';
import { Checkbox } from '../../components/choice';
import { SelectField } from '../../components/fields';
import { Note, Status } from '../../components/note';
import { useApp, useCommon } from '../../context';
import { useAsyncResult } from '../../hooks/use-async-result';
import { usePreference } from '../../hooks/use-preference';

const SUPER_KEY: Record<System, string> = { windows: 'Windows', mac: 'Cmd', linux: 'Super' };

/** Programs build their own shortcuts on Ctrl, and on Cmd on a Mac. So ours uses the other key. */
const FIRST_OFFER: Record<System, string> = {
  windows: 'Super+Shift+Y',
  mac: 'Control+Shift+Y',
  linux: 'Super+Shift+Y',
};

export function QuickCheckSettings(): ReactNode {
  const { quick } = useCommon().t.settings;
  const { system } = useApp();
  const [shortcut, setShortcut] = usePreference('shortcut');
  const { modifiers, key } = splitShortcut(shortcut ?? FIRST_OFFER[system]);
  const nameOf = (keys: string): string =>
    keys.replace('Control', 'Ctrl').replace('Super', SUPER_KEY[system]).replace('+', ' + ');

  return (
    <>
      <Checkbox
        label={quick.useShortcut}
        checked={shortcut !== null}
        onChange={(isOn) => setShortcut(isOn ? FIRST_OFFER[system] : null)}
      />
      {shortcut && (
        <div className="side-by-side indented">
          <SelectField
            label={quick.modifiers}
            options={SHORTCUT_MODIFIERS.map((value) => ({ value, label: nameOf(value) }))}
            value={modifiers}
            onChange={(chosen) => setShortcut(`${chosen}+${key}`)}
          />
          <SelectField
            label={quick.key}
            options={SHORTCUT_KEYS.map((value) => ({
              value,
              label: value === 'Space' ? quick.space : value,
            }))}
            value={key}
            onChange={(chosen) => setShortcut(`${modifiers}+${chosen}`)}
          />
        </div>
      )}
      <ShortcutNote isOn={shortcut !== null} />
      <StartAtLogin />
    </>
  );
}

function ShortcutNote({ isOn }: { isOn: boolean }): ReactNode {
  const { quick } = useCommon().t.settings;
  const { shortcutWorks } = useApp();
  const command = useAsyncResult(askForCommand);

  function note(): ReactNode {
    if (command) {
      return (
        <Note tone={shortcutWorks ? 'info' : 'warning'}>
          <p>
            {shortcutWorks ? quick.wayland.unsure : quick.wayland.refused} {quick.wayland.way}
          </p>
          <p className="path mono">{command}</p>
        </Note>
      );
    }
    if (shortcutWorks) return <p className="hint indented">{quick.takesKeys}</p>;
    return <Note tone="warning">{quick.taken}</Note>;
  }

  return <Status>{isOn && note()}</Status>;
}

const askForCommand = (): Promise<string | null> => bridge.ask('shortcut:wayland-command');

/** The system owns this choice, so it is asked each time. */
function StartAtLogin(): ReactNode {
  const { quick } = useCommon().t.settings;
  const [isOn, setOn] = useState(false);
  const [wasRefused, setRefused] = useState(false);
  useEffect(() => void bridge.ask('login:get').then(setOn), []);

  const change = async (enabled: boolean): Promise<void> => {
    setOn(enabled);
    const result = await bridge.ask('login:set', { enabled });
    setOn(result);
    setRefused(result !== enabled);
  };

  return (
    <>
      <Checkbox label={quick.atLogin} checked={isOn} onChange={(enabled) => void change(enabled)} />
      <Status>{wasRefused && <Note tone="warning">{quick.atLoginRefused}</Note>}</Status>
    </>
  );
}
