import type { Exposure } from '../../shared/guides';
import type { FIX_REQUESTS } from '../../shared/ipc';
import { Secret } from '../secrets/secret';
import type { HandlersOf } from './router';
import type { Services } from './services';

/** Puts a password that passes in the place of a typed one that does not. */
export function fixHandlers(services: Services): HandlersOf<typeof FIX_REQUESTS> {
  const { clipboard, details, engine, generator, language, secrets } = services;
  const keep = (password: string, exposure: Exposure): void =>
    secrets.expose(secrets.findByText(password) ?? new Secret(password), exposure);

  return {
    'fix:offer': (request) =>
      engine().fix({ ...request, user: details.getWithoutWaiting() }, language())?.changes ?? null,
    'fix:apply': async (request) => {
      const user = await details.get();
      return engine().fix({ ...request, user }, language());
    },
    'fix:fresh': async ({ kind, otherPassword }) =>
      (await generator.suggest(kind, otherPassword))?.reveal() ?? null,
    'fix:shown': ({ password }) => keep(password, 'shown'),
    'fix:copy': ({ password }) => {
      keep(password, 'copied');
      return clipboard.copySecret(password);
    },
  };
}
