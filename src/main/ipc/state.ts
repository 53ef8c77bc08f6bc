import { app } from 'electron';
import { localDay } from '../../shared/dates';
import type { AppState, CommonState } from '../../shared/state';
import { isTestRuntime, system } from '../desktop/platform';
import { expiryOf } from '../help/expiry';
import { changeState } from './change';
import { eduroamState } from './eduroam';
import type { Services } from './services';

export function commonState({ language, policyInForce, details }: Services): CommonState {
  return { language: language(), policyInForce, isTestRuntime, details: details.status };
}

export function appState(services: Services, shortcutWorks: boolean): AppState {
  const { settings } = services;
  return {
    ...commonState(services),
    version: app.getVersion(),
    system,
    settings: settings.value,
    settingsPath: settings.path,
    settingsFault: settings.fault,
    shortcutWorks,
    clipboard: services.clipboard.state,
    earlier: services.secrets.earlier,
    generator: services.generator.view,
    ...changeState(services),
    ...eduroamState(services),
    expiry: expiryOf(settings.value, services.policyInForce.policy, localDay(new Date())),
  };
}
