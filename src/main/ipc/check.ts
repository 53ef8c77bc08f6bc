import type { CHECK_REQUESTS } from '../../shared/ipc';
import { judge } from '../guides/draw';
import { Secret } from '../secrets/secret';
import { isValidPersonnummer } from '../../engine/personnummer';
import type { HandlersOf } from './router';
import type { Services } from './services';
import type { WindowHost } from './window-host';

export function checkHandlers(
  services: Services,
  host: WindowHost,
): HandlersOf<typeof CHECK_REQUESTS> {
  const { details, generator, guides } = services;

  return {
    check: (request) => services.engine().check({ ...request, user: details.getWithoutWaiting() }),
    'check:use': async ({ password, kind, otherPassword }) => {
      if (kind === 'account') {
        const adopted = guides.change.propose(
          { source: 'own', secret: new Secret(password), verdict: null },
          otherPassword,
        );
        // The guide may wait on a keychain prompt, and shows that it does.
        host.open('change');
        return adopted;
      }
      const secret = new Secret(password);
      const context = { user: details.getWithoutWaiting(), otherPassword };
      const verdict = judge(services.engine(), secret, kind, context);
      void guides.eduroam.propose({ source: 'own', secret, verdict }, otherPassword);
      host.open('eduroam');
    },
    'generator:open': ({ kind }) => generator.open(kind),
    'generator:draw': (options) => generator.choose(options),
    'generator:swap': ({ position }) => generator.swap(position),
    'generator:use': () => {
      const { kind, result } = generator.latest ?? {};
      if (!kind || !result) return;
      const { secret, verdict } = result;
      void guides[kind === 'eduroam' ? 'eduroam' : 'change'].propose({
        source: kind,
        secret,
        verdict,
      });
    },
    'details:get': () => details.getForForm(),
    'details:set': (given) => {
      details.set(given);
      const number = given.personnummer?.trim();
      return { personnummerValid: !number || isValidPersonnummer(number) };
    },
    'details:remember': () => details.remember(),
  };
}
