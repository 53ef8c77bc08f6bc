import { faultOf, type KeychainFault } from '../../shared/outcome';
import { RECORD_NAMES, type RecordName } from '../../shared/settings';
import { openInBrowser } from '../desktop/launch';
import { setStartAtLogin, startsAtLogin } from '../desktop/login-item';
import { checkLeaks } from '../help/leak-check';
import { inspectLink } from '../help/link-check';
import { changeHandlers } from './change';
import { checkHandlers } from './check';
import { eduroamHandlers } from './eduroam';
import type { Handlers } from './router';
import type { Services } from './services';
import type { Shell } from './shell';

export function createHandlers(services: Services, shell: Shell): Handlers {
  const { clipboard, generator, guides, settings } = services;
  const { policy } = services.rules;

  const readSecret = (id: number): string | null => {
    const held = [generator, guides.change, guides.eduroam].flatMap(({ secrets }) => secrets);
    return held.find(({ ref }) => ref.id === id)?.reveal() ?? null;
  };

  return {
    ...checkHandlers(services),
    ...changeHandlers(services),
    ...eduroamHandlers(services),
    'state:common': shell.commonState,
    'state:app': shell.appState,
    'leak:check': ({ password }) => checkLeaks(password, policy.leakCheck),
    'secret:read': ({ id }) => readSecret(id),
    'secret:copy': async ({ id }) => {
      const text = readSecret(id);
      if (text !== null) await clipboard.copySecret(text);
    },
    'secret:showing': ({ showing }, from) => from.blockCapture(showing),
    'clipboard:copy': ({ text }) => clipboard.copySecret(text),
    'clipboard:clear': () => clipboard.clear(),
    'clipboard:drop-selection': ({ text }) => clipboard.dropSelection(text),
    'link:open': ({ id }) => openInBrowser(policy.addresses[id]),
    'link:copy': ({ id }) => clipboard.copyPlain(policy.addresses[id]),
    'link:inspect': ({ text }) => inspectLink(text, policy.addresses),
    'settings:set': (changes) => settings.set(changes),
    'settings:set-aside': () => settings.setAside(),
    'login:get': startsAtLogin,
    'login:set': ({ enabled }) => setStartAtLogin(enabled),
    'forget:one': ({ record }) => forget(services, record),
    'forget:all': () => forgetEverything(services),
    'quick:close': shell.closeQuickCheck,
  };
}

async function forget(services: Services, name: RecordName): Promise<KeychainFault | null> {
  const removed = await services.records[name].forget();
  if (removed.ok && name === 'details') services.details.forgotten();
  return faultOf(removed);
}

async function forgetEverything(services: Services): Promise<KeychainFault | null> {
  let fault: KeychainFault | null = null;
  // After one refusal, further prompts would only be refused too.
  for (const name of RECORD_NAMES) fault ??= await forget(services, name);
  services.details.set({});
  services.generator.clear();
  // A guide past the portal step keeps its password: it may be the only copy.
  for (const guide of Object.values(services.guides)) if (!guide.isAtRisk) await guide.end();
  await services.clipboard.clear();
  if (startsAtLogin()) await setStartAtLogin(false);
  await services.settings.reset();
  return fault;
}
