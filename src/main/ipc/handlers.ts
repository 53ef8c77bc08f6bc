import { openInBrowser } from '../desktop/open-external';
import { setStartAtLogin, startsAtLogin } from '../desktop/login-item';
import { checkLeaks } from '../help/leak-check';
import { inspectLink } from '../help/link-check';
import { refreshPresenceHints } from '../storage/keychain/refresh-hints';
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
import type { WindowHost } from './window-host';

export function createHandlers(services: Services, host: WindowHost): Handlers {
  const { clipboard, settings } = services;
  const { policy } = services.policyInForce;

  return {
    ...checkHandlers(services, host),
    ...changeHandlers(services),
    ...desktopHandlers(host),
    ...diagnosticsHandlers(services),
    ...eduroamHandlers(services),
    ...fixHandlers(services),
    ...secretHandlers(services),
    'state:common': host.commonState,
    'state:app': host.appState,
    'leak:check': ({ password }) => checkLeaks(password, policy.leakCheck),
    'link:open': ({ id }) => openInBrowser(policy.addresses[id]),
    'link:copy': ({ id }) => clipboard.copyPlain(policy.addresses[id]),
    'link:inspect': ({ text }) => inspectLink(text, policy),
    'settings:set': (changes) => settings.set(changes),
    'settings:set-aside': () => settings.setAside(),
    'login:get': startsAtLogin,
    'login:set': ({ enabled }) => setStartAtLogin(enabled),
    'stored:refresh': (options) => refreshPresenceHints(services.records, options),
    'forget:one': ({ record }) => forget(services, record),
    'forget:all': () => forgetEverything(services),
  };
}
