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
  const { clipboard, secrets, settings } = services;

  const copy = async (text: string, held: Secret | undefined): Promise<void> => {
    // Recorded before copying, since a copy that cannot be confirmed may still have reached the
    // clipboard.
    if (held) secrets.expose(held, 'copied');
    await clipboard.copySecret(text);
  };

  return {
    'secret:read': ({ id }) => {
      const secret = secrets.find(id);
      if (secret) secrets.expose(secret, 'shown');
      return secret?.reveal() ?? null;
    },
    'secret:copy': async ({ id }) => {
      const secret = secrets.find(id);
      if (secret) await copy(secret.reveal(), secret);
      else clipboard.refuseCopy();
    },
    'secret:showing': async ({ showing }, from) => {
      const mayBlock =
        settings.value.blockCapture && services.policyInForce.policy.blockScreenCapture;
      from.blockCapture(showing, mayBlock);
      if (showing && mayBlock && system !== 'linux') await delay(BLOCK_TAKES_MS);
    },
    'secret:forget': ({ id }) => {
      const secret = secrets.find(id);
      if (secret) secrets.forget([secret]);
    },
    'clipboard:copy': ({ text }) => copy(text, secrets.findByText(text)),
    'clipboard:clear': async () => {
      await clipboard.clear();
    },
    'clipboard:drop-selection': ({ text }) => clipboard.dropSelection(text),
  };
}
