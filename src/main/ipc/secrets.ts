import { setTimeout as delay } from 'node:timers/promises';
import type { SECRET_REQUESTS } from '../../shared/ipc';
import { system } from '../desktop/platform';
import type { Secret } from '../secrets/secret';
import type { HandlersOf } from './router';
import type { Services } from './services';

/** The system applies a capture block from its next frame. */
const BLOCK_TAKES_MS = 50;

/** Showing and copying the passwords that main holds. */
export function secretHandlers(services: Services): HandlersOf<typeof SECRET_REQUESTS> {
  const { clipboard, copied, generator, settings } = services;
  const guides = Object.values(services.guides);

  const take = (id: number): Secret | undefined => {
    for (const guide of guides) guide.noteRead(id);
    const held = [generator, copied, services.wifi, ...guides].flatMap(({ secrets }) => secrets);
    return held.find(({ ref }) => ref.id === id);
  };

  /** Those that the next click may replace. From the portal step on, a guide keeps its own. */
  const candidates = (): Secret[] =>
    [generator, ...guides.filter((guide) => guide.view.step === 'choose')].flatMap(
      ({ secrets }) => secrets,
    );

  const copy = async (text: string): Promise<void> => {
    const candidate = candidates().find((secret) => secret.reveal() === text);
    if ((await clipboard.copySecret(text)) && candidate) copied.add(candidate);
  };

  return {
    'secret:read': ({ id }) => take(id)?.reveal() ?? null,
    'secret:copy': async ({ id }) => {
      const secret = take(id);
      if (secret) await copy(secret.reveal());
      else clipboard.refuseCopy();
    },
    'secret:showing': async ({ showing }, from) => {
      const mayBlock = settings.value.blockCapture && services.rules.policy.blockScreenCapture;
      from.blockCapture(showing, mayBlock);
      if (showing && mayBlock && system !== 'linux') await delay(BLOCK_TAKES_MS);
    },
    'copied:forget': ({ id }) => copied.drop(copied.secrets.filter(({ ref }) => ref.id === id)),
    'clipboard:copy': ({ text }) => copy(text),
    'clipboard:clear': async () => {
      await clipboard.clear();
    },
    'clipboard:drop-selection': ({ text }) => clipboard.dropSelection(text),
  };
}
