import { faultOf, type KeychainFault } from '../../../shared/result';
import type { Secret } from '../../secrets/secret';
import { performCommon } from '../common/effects';
import type { GuideContext } from '../context';
import { judge } from '../draw';
import type { EduroamEffect, EduroamEvent } from './events';
import type { Situation } from './state';

export interface EduroamContext extends GuideContext {
  situation: () => Promise<Situation>;
}

export async function perform(
  context: EduroamContext,
  effect: EduroamEffect,
): Promise<EduroamEvent | null> {
  const { settings } = context;
  switch (effect.type) {
    case 'judge': {
      const { candidate, account } = effect;
      const against = { user: await context.details.get(), otherPassword: account?.reveal() };
      const verdict = judge(context.engine(), candidate.secret, 'eduroam', against);
      const situation = await context.situation();
      return { type: 'judged', request: effect, candidate: { ...candidate, verdict }, situation };
    }
    case 'update-kept': {
      const fault = await updateKept(context, effect.password);
      return { type: 'kept-updated', request: effect, fault };
    }
    case 'set-device-list':
      await settings.set({ eduroamDevices: effect.list });
      return null;
    case 'tick-device': {
      const list = settings.value.eduroamDevices;
      if (!list || list.done.includes(effect.target)) return null;
      await settings.set({ eduroamDevices: { ...list, done: [...list.done, effect.target] } });
      return null;
    }
    default:
      return performCommon(context, 'eduroam', effect);
  }
}

/** Removes an entry even if the settings list none, since their file may have been lost. */
async function updateKept(
  { savedEduroam, settings, policy }: GuideContext,
  password: Secret | null,
): Promise<KeychainFault | null> {
  if (password) {
    return faultOf(
      await savedEduroam.replace({ password: password.reveal(), savedAt: Date.now() }),
    );
  }
  // Where IT forbids the keychain, its prompt is risked only for an entry that may exist.
  const { remembered, unsure } = settings.value;
  if (!policy.allowRemembering && ![...remembered, ...unsure].includes('eduroam')) return null;
  return faultOf(await savedEduroam.forget());
}
