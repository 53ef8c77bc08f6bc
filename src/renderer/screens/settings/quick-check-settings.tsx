import { useEffect, useState, type ReactNode } from 'react';
import {
  DEFAULT_SHORTCUT,
  SHORTCUT_KEYS,
  SHORTCUT_MODIFIERS,
  splitShortcut,
} from '../../../shared/settings';
import type { System } from '../../../shared/state';
import { bridge } from '../../bridge';
import { Checkbox } from '../../components/choice';
import { SelectField } from '../../components/fields';
import { Note, Status } from '../../components/note';
import { useApp, useCommon } from '../../context';
import { usePreference } from '../../hooks/use-preference';

const SUPER_KEY: Record<System, string> = { windows: 'Windows', mac: 'Cmd', linux: 'Super' };

export function QuickCheckSettings(): ReactNode {
  const { quick } = useCommon().t.settings;
  const { system, shortcutWorks } = useApp();
  const [shortcut, setShortcut] = usePreference('shortcut');
  const { modifiers, key } = splitShortcut(shortcut ?? DEFAULT_SHORTCUT);
  const nameOf = (keys: string): string =>
    keys.replace('Control', 'Ctrl').replace('Super', SUPER_KEY[system]).replace('+', ' + ');

  return (
    <>
      <Checkbox
        label={quick.useShortcut}
        checked={shortcut !== null}
        onChange={(isOn) => setShortcut(isOn ? DEFAULT_SHORTCUT : null)}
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
      <Status>{!shortcutWorks && <Note tone="warning">{quick.taken}</Note>}</Status>
      <StartAtLogin />
    </>
  );
}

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
