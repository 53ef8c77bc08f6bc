import type { GuideName } from '../../../shared/guides';
import type { GuideContext } from '../context';
import { draw, swapWord } from '../draw';
import type { CommonEffect, CommonEvent } from './events';

/** Carries out an effect that all guides share, and gives the event that answers it, if any. */
export async function performCommon(
  context: GuideContext,
  guide: GuideName,
  effect: CommonEffect,
): Promise<CommonEvent | null> {
  const { engine, details, secrets, settings } = context;
  switch (effect.type) {
    case 'draw': {
      const { source, other } = effect;
      const against = { user: await details.get(), otherPassword: other?.reveal() };
      const drawn = draw(engine(), engine().defaults(source, context.language()), against);
      const candidate = drawn && { source, secret: drawn.secret, verdict: drawn.verdict };
      return { type: 'drawn', request: effect, candidate };
    }
    case 'swap-word': {
      const { candidate, position, other } = effect;
      const against = { user: await details.get(), otherPassword: other?.reveal() };
      const { secret, verdict } =
        swapWord(engine(), candidate.secret, position, against) ?? candidate;
      return { type: 'drawn', request: effect, candidate: { ...candidate, secret, verdict } };
    }
    case 'open-portal': {
      const hasOpened = await context.openPortal(effect.portal);
      return { type: 'portal-opened', request: effect, hasOpened };
    }
    case 'expose-to-portal':
      secrets.expose(effect.password, 'portal');
      return null;
    case 'mark-under-way':
      await markUnderWay(settings, guide, effect.isUnderWay);
      return null;
    case 'forget':
      secrets.forget(effect.passwords);
      return null;
  }
}

export async function markUnderWay(
  settings: GuideContext['settings'],
  guide: GuideName,
  isUnderWay: boolean,
): Promise<void> {
  const others = settings.value.underWay.filter((name) => name !== guide);
  const underWay = isUnderWay ? [...others, guide] : others;
  const isGivenAway = settings.value.isGivenAway && underWay.includes('change');
  await settings.set({ underWay, isGivenAway });
}
