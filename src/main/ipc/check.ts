import type { CHECK_REQUESTS } from '../../shared/ipc';
import { isValidPersonnummer } from '../policy';
import type { HandlersOf } from './router';
import type { Services } from './services';

export function checkHandlers(services: Services): HandlersOf<typeof CHECK_REQUESTS> {
  const { details, generator, guides } = services;
  return {
    check: (request) => services.engine().check({ ...request, user: details.atHand() }),
    'generator:open': ({ kind }) => generator.open(kind),
    'generator:draw': async (options) => {
      await generator.draw(options);
    },
    'generator:use': () => {
      const { kind, result } = generator.latest ?? {};
      if (kind && result) guides[kind === 'eduroam' ? 'eduroam' : 'change'].adopt(kind, result);
    },
    'details:get': () => details.getAfresh(),
    'details:set': (given) => {
      details.set(given);
      const number = given.personnummer?.trim();
      return { personnummerValid: !number || isValidPersonnummer(number) };
    },
    'details:remember': () => details.remember(),
  };
}
