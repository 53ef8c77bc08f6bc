import type { GuideView } from '../../../shared/guides';
import { candidateOf, isPortalStep, newRun, passwordOf, type GuideState, type Run } from './state';

/** The part of a guide's view that the shared screens use. It holds no password's text. */
export function commonView<OwnRun extends Run>(
  state: GuideState<OwnRun>,
): GuideView<OwnRun['step']['name']> {
  const run = state.run ?? newRun('own');
  const { step, choice, tried, question } = run;
  const password = passwordOf(run);
  return {
    step: state.run && step.name,
    source: choice.source,
    password: password?.ref ?? null,
    verdict: candidateOf(run)?.verdict ?? null,
    isSeen: password !== null && password === choice.seen,
    earlier: tried.filter((secret) => !password?.isAmong([secret])).map(({ ref }) => ref),
    portal: run.portal,
    visit: isPortalStep(step) ? step.visit : null,
    cannotGenerate: choice.cannotGenerate,
    busy: run.pending !== null,
    hasFailed: run.hasFailed,
    question: question?.type ?? null,
    adoptions: choice.adoptions,
    dropped: state.dropped,
  };
}
