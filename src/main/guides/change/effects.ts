import type { FingerprintState } from '../../../shared/change';
import type { HistoryCheck } from '../../../shared/guides';
import { logAndReturn } from '../../../shared/log';
import { hasEduroamPassword } from '../../../shared/policy-rules';
import { DONE, faultOf } from '../../../shared/result';
import type { Verdict } from '../../../shared/verdict';
import { Secret } from '../../secrets/secret';
import { performCommon } from '../common/effects';
import type { GuideContext } from '../context';
import { judge } from '../draw';
import type { ChangeEffect, ChangeEvent } from './events';
import type { LaterTries } from './later-tries';
import type { ChangeRecorder } from './recorder';
import { stepsBack } from './small-steps';

export interface ChangeContext extends GuideContext {
  recorder: ChangeRecorder;
  laterTries: LaterTries;
}

export async function perform(
  context: ChangeContext,
  effect: ChangeEffect,
): Promise<ChangeEvent | null> {
  const { recorder, laterTries } = context;
  switch (effect.type) {
    case 'check':
      return check(context, effect);
    case 'mark-given-away':
      await context.settings.set({ isGivenAway: true });
      return null;
    case 'record-change':
      await recorder.recordChange(effect.account, effect.isGivenAway);
      return null;
    case 'undo-change':
      await recorder.undoChange();
      return null;
    case 'save-fingerprint':
      return {
        type: 'fingerprinted',
        state: await recorder.saveFingerprint(effect.password).catch(failure('unsure')),
      };
    case 'remove-fingerprint':
      return {
        type: 'fingerprinted',
        state: await recorder.removeFingerprint(effect.password).catch(failure('not-removed')),
      };
    case 'close-after-care':
      await recorder.update(effect.account, { needsAfterCare: false });
      return null;
    case 'hold-for-later':
      laterTries.hold(effect.password, effect.account);
      return null;
    default:
      return performCommon(context, 'change', effect);
  }
}

/** The run does not await these effects and would ignore `failed`, so an error becomes a state. */
function failure(status: 'unsure' | 'not-removed'): (error: unknown) => FingerprintState {
  return logAndReturn('guide.fingerprint-failed', { status, fault: 'unconfirmed' });
}

async function check(
  { engine, details, history, savedEduroam, policy }: GuideContext,
  request: Extract<ChangeEffect, { type: 'check' }>,
): Promise<ChangeEvent> {
  const { candidate, known } = request;
  const { secret: password, source } = candidate;
  const saved = request.other || !hasEduroamPassword(policy) ? DONE : await savedEduroam.read();
  const other = saved.ok && saved.value ? new Secret(saved.value.password) : request.other;
  const against = { user: await details.get(), otherPassword: other?.reveal() };
  let verdict: Verdict = judge(engine(), password, 'account', against);

  let compared: HistoryCheck = { result: 'none' };
  // Comparing counts towards the history's guess limit, so it is skipped for a failing password.
  if (verdict.ok) {
    const text = password.reveal();
    compared =
      known?.history ?? (await history.compare(text, source === 'own' ? stepsBack(text) : []));
  }
  if (compared.result === 'used') {
    verdict = { ...verdict, ok: false, findings: [{ code: 'used-before' }] };
  }
  const comparison = { password, history: compared, eduroamFault: faultOf(saved) };
  return { type: 'checked', request, candidate: { ...candidate, verdict }, other, ...comparison };
}
