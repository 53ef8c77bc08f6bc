import type { ChangeView, FingerprintState, RoundView } from '../../../shared/change';
import { commonView } from '../common/view';
import { passwordOf } from '../common/state';
import type { ChangeContext } from './effects';
import { roundOf } from './rounds';
import { isPreparing, type ChangeGuideState, type ChangeRun } from './state';

export function changeView(state: ChangeGuideState, context: ChangeContext): ChangeView {
  const { run } = state;
  const comparison = run && run.comparison?.password === passwordOf(run) ? run.comparison : null;
  const hasFingerprints = context.history.isKept;
  // Settings can forget the fingerprints while the guide is open.
  const { status } = state.fingerprint;
  const isForgotten = !hasFingerprints && (status === 'saved' || status === 'not-removed');
  const fingerprint: FingerprintState = isForgotten ? { status: 'none' } : state.fingerprint;
  return {
    ...commonView(state),
    isUnderWay:
      run !== null &&
      (run.step.name !== 'choose' || run.choice.seen !== null || run.tried.length > 0),
    isGivenAway: run?.isGivenAway ?? false,
    isPreparing: isPreparing(run),
    account: run?.change?.account ?? null,
    history: comparison?.history ?? { result: 'none' },
    eduroamFault: comparison?.eduroamFault ?? null,
    round: run && roundView(run),
    wantsFingerprint:
      (run?.change?.wantsFingerprint ?? false) && !(isForgotten && status === 'saved'),
    fingerprint,
    done: state.done,
    isCutShort: context.settings.value.underWay.includes('change') && !run?.tried.length,
    held: context.laterTries.view,
    hasFingerprints,
  };
}

function roundView({ step, rounds }: ChangeRun): RoundView | null {
  if (step.name !== 'practise') return null;
  const { part, parts, span } = roundOf(step.password.reveal(), rounds.get(step.password) ?? 0);
  return { part, parts, span, result: step.result };
}
