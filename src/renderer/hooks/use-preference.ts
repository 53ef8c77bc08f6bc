import type { Preferences } from '../../shared/settings';
import { bridge } from '../bridge';
import { useApp } from '../context';
import { useOptimisticSetting } from './use-optimistic-setting';

/** A setting and its setter, as `useState` gives them. */
export function usePreference<Name extends keyof Preferences>(
  name: Name,
): [Preferences[Name], (value: Preferences[Name]) => void] {
  const preferences: Preferences = useApp().settings;
  return useOptimisticSetting(preferences[name], (value) =>
    bridge.ask('settings:set', { [name]: value }),
  );
}
