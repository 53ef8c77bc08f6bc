import { faultOf, type KeychainFault } from '../../shared/outcome';
import { RECORD_NAMES, type RecordName } from '../../shared/settings';
import type { AppState, CommonState } from '../../shared/state';
import { inspectLink } from '../guides/link-check';
import { isValidPersonnummer } from '../policy/personnummer';
import type { Services } from '../services';
import type { Handlers } from './ipc-router';
import { openInBrowser, openWifiSettings } from './launch';
import { checkLeaks } from './leak-check';
import { setStartAtLogin, startsAtLogin } from './login-item';

export interface Shell {
  commonState: () => CommonState;
  appState: () => AppState;
  closeQuickCheck: () => void;
}

export function createHandlers(services: Services, shell: Shell): Handlers {
  const { clipboard, details, generator, guides, settings } = services;
  const { policy } = services.rules;

  const readSecret = (id: number): string | null => {
    const held = [generator, guides.change, guides.eduroam].flatMap(({ secrets }) => secrets);
    return held.find(({ ref }) => ref.id === id)?.reveal() ?? null;
  };

  return {
    'state:common': shell.commonState,
    'state:app': shell.appState,
    check: (request) => services.engine().check({ ...request, user: details.atHand() }),
    'leak:check': ({ password }) => checkLeaks(password, policy.leakCheck),
    'generator:open': ({ kind }) => generator.open(kind),
    'generator:draw': async (options) => {
      await generator.draw(options);
    },
    'generator:use': () => {
      const { kind, result } = generator.latest ?? {};
      if (kind && result) guides[kind === 'eduroam' ? 'eduroam' : 'change'].adopt(kind, result);
    },
    'secret:read': ({ id }) => readSecret(id),
    'secret:copy': async ({ id }) => {
      const text = readSecret(id);
      if (text !== null) await clipboard.copySecret(text);
    },
    'secret:showing': ({ showing }, from) => from.blockCapture(showing),
    'clipboard:copy': ({ text }) => clipboard.copySecret(text),
    'clipboard:clear': () => clipboard.clear(),
    'clipboard:drop-selection': ({ text }) => clipboard.dropSelection(text),
    'guide:change': (event) => guides.change.send(event),
    'guide:eduroam': (event) => guides.eduroam.send(event),
    'link:open': ({ id }) => openInBrowser(policy.addresses[id]),
    'link:copy': ({ id }) => clipboard.copyPlain(policy.addresses[id]),
    'link:inspect': ({ text }) => inspectLink(text, policy.addresses),
    'wifi:open': openWifiSettings,
    'details:get': () => details.getAfresh(),
    'details:set': (given) => {
      details.set(given);
      const number = given.personnummer?.trim();
      return { personnummerValid: !number || isValidPersonnummer(number) };
    },
    'details:remember': () => details.remember(),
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
