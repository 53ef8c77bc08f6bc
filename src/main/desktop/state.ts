import { app } from 'electron';
import { localDay } from '../../shared/dates';
import type { AppState, CommonState } from '../../shared/state';
import { expiryOf } from '../guides/expiry';
import type { Services } from '../services';
import { isTestRuntime, system } from './platform';

export function commonState({ language, rules, details }: Services): CommonState {
  return { language: language(), rules, isTestRuntime, details: details.status };
}

export function appState(services: Services, shortcutWorks: boolean): AppState {
  const { settings, guides } = services;
  return {
    ...commonState(services),
    version: app.getVersion(),
    system,
    settings: settings.value,
    settingsPath: settings.path,
    settingsFault: settings.fault,
    shortcutWorks,
    clipboard: services.clipboard.state,
    generator: services.generator.view,
    change: guides.change.view,
    eduroam: guides.eduroam.view,
    expiry: expiryOf(settings.value, services.rules.policy, localDay(new Date())),
  };
}
