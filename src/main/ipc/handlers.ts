import { openInBrowser } from '../desktop/open-external';
import { setStartAtLogin, startsAtLogin } from '../desktop/login-item';
import { checkLeaks } from '../help/leak-check';
import { inspectLink } from '../help/link-check';
import { surveyKeychain } from '../storage/keychain/survey';
import { changeHandlers } from './change';
import { checkHandlers } from './check';
import { desktopHandlers } from './desktop';
import { diagnosticsHandlers } from './diagnostics';
import { eduroamHandlers } from './eduroam';
import { fixHandlers } from './fix';
import { forget, forgetEverything } from './forgetting';
import type { Handlers } from './router';
import { secretHandlers } from './secrets';
import type { Services } from './services';
import type { Shell } from './shell';

export function createHandlers(services: Services, shell: Shell): Handlers {
  const { clipboard, settings } = services;
  const { policy } = services.rules;

  return {
    ...checkHandlers(services, shell),
    ...changeHandlers(services),
    ...desktopHandlers(shell),
    ...diagnosticsHandlers(services),
    ...eduroamHandlers(services),
    ...fixHandlers(services),
    ...secretHandlers(services),
    'state:common': shell.commonState,
    'state:app': shell.appState,
    'leak:check': ({ password }) => checkLeaks(password, policy.leakCheck),
    'link:open': ({ id }) => openInBrowser(policy.addresses[id]),
    'link:copy': ({ id }) => clipboard.copyPlain(policy.addresses[id]),
    'link:inspect': ({ text }) => inspectLink(text, policy),
    'settings:set': (changes) => settings.set(changes),
    'settings:set-aside': () => settings.setAside(),
    'login:get': startsAtLogin,
    'login:set': ({ enabled }) => setStartAtLogin(enabled),
    'stored:survey': (options) => surveyKeychain(services.records, options),
    'forget:one': ({ record }) => forget(services, record),
    'forget:all': () => forgetEverything(services),
  };
}
