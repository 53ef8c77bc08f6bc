import type { Secret } from '../../secrets/secret';
import { withCandidate } from '../common/choosing';
import { isAwaited, moveTo, request } from '../common/transition-helpers';
import { enterPortal } from '../common/portal';
import { candidateOf, type Candidate } from '../common/state';
import type { RunTransition, StepEvent } from './events';
import { enterPractice } from './practise';
import type { ChangeRun } from './state';

interface Typed {
  own?: Secret;
  other?: Secret;
}

/** The person wants to go on with the candidate. It is judged afresh, as details may have changed. */
export function checkCandidate(run: ChangeRun, typed: Typed): RunTransition {
  const candidate = run.choice.source === 'own' ? ownCandidate(run, typed) : seenCandidate(run);
  if (run.pending || !candidate) return moveTo(run);
  // Each history comparison counts towards the guess limit, so a complete result is reused.
  const { comparison } = run;
  const isAnswered = comparison?.history.result === 'new' || comparison?.history.result === 'near';
  const known = isAnswered && comparison.password === candidate.secret ? comparison : null;
  const other = typed.other ?? run.choice.other;
  return request(withCandidate(run, candidate), { type: 'check', candidate, other, known });
}

export function takeVerdict(
  run: ChangeRun,
  event: Extract<StepEvent, { type: 'checked' }>,
): RunTransition {
  if (!isAwaited(run, event)) return moveTo(run);
  const { candidate, other, password, history, eduroamFault } = event;
  const wasWarned = run.comparison?.password === password && run.comparison.history === history;
  const next = withCandidate(
    {
      ...run,
      pending: null,
      choice: { ...run.choice, other },
      comparison: { password, history, eduroamFault },
    },
    candidate,
  );
  // A password that is a small edit of an earlier one gets a warning, and passes on the second try.
  if (!candidate.verdict?.ok || (history.result === 'near' && !wasWarned)) return moveTo(next);
  return run.isGivenAway ? enterPortal(next, password) : enterPractice(next, password);
}

/**
 * Reuses the candidate if the text is unchanged, so that its comparison and practice progress stay.
 */
function ownCandidate(run: ChangeRun, { own }: Typed): Candidate | null {
  const kept = candidateOf(run);
  if (!own || kept?.secret.isAmong([own])) return kept;
  return { source: 'own', secret: own, verdict: null };
}

/**
 * Null until the generated password has been shown or copied, since practice needs it to be known.
 */
function seenCandidate(run: ChangeRun): Candidate | null {
  const candidate = candidateOf(run);
  return candidate?.secret === run.choice.seen ? candidate : null;
}
