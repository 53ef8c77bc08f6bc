import { succeed } from '../../../shared/result';
import { Secret } from '../../secrets/secret';
import { loadWifi, type WifiContext } from './context';
import type { WifiEffect, WifiEvent } from './events';
import { logIn, save } from './login';
import type { KeptPassword } from './state';
import { takeSnapshot } from './snapshot';

/** Does an effect's work, and gives the event that answers it, if any. */
export async function perform(context: WifiContext, effect: WifiEffect): Promise<WifiEvent | null> {
  switch (effect.type) {
    case 'refresh':
      return {
        type: 'refreshed',
        request: effect,
        snapshot: await takeSnapshot(context, effect.fromFile),
      };
    case 'read-file': {
      const { readSettingsFile, summarise } = await loadWifi();
      const read = await readSettingsFile(effect.path, context.language());
      if (!read.ok) return { type: 'file-read', opened: read };
      const summary = summarise(read.value, context.policy);
      return { type: 'file-read', opened: succeed({ settings: read.value, summary }) };
    }
    case 'recall':
      return { type: 'recalled', kept: await readKept(context) };
    case 'save':
      return save(context, effect.command, effect.fromFile);
    case 'log-in':
    case 'try-next-root':
      return logIn(context, effect);
    case 'report-ready':
      await context.onReady(effect.newPassword);
      return null;
  }
}

async function readKept({ savedEduroam }: WifiContext): Promise<KeptPassword> {
  const read = await savedEduroam.read();
  if (!read.ok) return { phase: 'failed', fault: read.fault };
  if (!read.value) return { phase: 'gone' };
  const { password, savedAt = null } = read.value;
  return { phase: 'read', secret: new Secret(password), savedAt };
}
