import type { CommonEffect, CommonEvent } from './events';
import { moveTo, request, type Transition } from './transition-helpers';
import { candidateOf, chosenPassword, passwordOf, type Candidate, type Run } from './state';

type ChoiceEvent = Extract<CommonEvent, { type: 'pick' | 'another' | 'swap' }>;

export function advanceChoice<OwnRun extends Run>(
  run: OwnRun,
  event: ChoiceEvent,
): Transition<OwnRun, CommonEffect> {
  // After a refusal, the portal step offers to choose another password.
  const isRefused = 'visit' in run.step && run.step.visit === 'refused';
  if (event.type === 'another' && isRefused) return drawCandidate(backToChoice(run));
  if (run.step.name !== 'choose') return moveTo(run);

  switch (event.type) {
    case 'pick': {
      const choice = { ...run.choice, source: event.source, cannotGenerate: false };
      return ensureCandidate({ ...run, choice, pending: null });
    }
    case 'another':
      return drawCandidate(run);
    case 'swap': {
      const candidate = candidateOf(run);
      if (!candidate || run.pending) return moveTo(run);
      const { other } = run.choice;
      return request(run, { type: 'swap-word', candidate, position: event.position, other });
    }
  }
}

/** Draws a password, unless the chosen source has one already. */
export function ensureCandidate<OwnRun extends Run>(run: OwnRun): Transition<OwnRun, CommonEffect> {
  return candidateOf(run) || run.pending ? moveTo(run) : drawCandidate(run);
}

/** For the person's own password there is nothing to draw, so its field is emptied instead. */
export function drawCandidate<OwnRun extends Run>(run: OwnRun): Transition<OwnRun, CommonEffect> {
  const { source, other, candidates } = run.choice;
  if (source !== 'own') return request(run, { type: 'draw', source, other });
  return moveTo({
    ...run,
    choice: { ...run.choice, candidates: { ...candidates, own: undefined } },
  });
}

export function withDrawn<OwnRun extends Run>(run: OwnRun, candidate: Candidate | null): OwnRun {
  if (candidate) return withCandidate({ ...run, pending: null }, candidate);
  return { ...run, pending: null, choice: { ...run.choice, cannotGenerate: true } };
}

export function withCandidate<OwnRun extends Run>(run: OwnRun, candidate: Candidate): OwnRun {
  const { source } = candidate;
  const candidates = { ...run.choice.candidates, [source]: candidate };
  return { ...run, choice: { ...run.choice, source, candidates, cannotGenerate: false } };
}

export function backToChoice<OwnRun extends Run>(run: OwnRun): OwnRun {
  return { ...run, step: { name: 'choose' }, pending: null, question: null };
}

/** Starts over with a password from another screen. Those that were tried stay within reach. */
export function adopt<OwnRun extends Run>(run: OwnRun, candidate: Candidate): OwnRun {
  const choice = { ...run.choice, adoptions: run.choice.adoptions + 1 };
  return withCandidate(backToChoice({ ...run, choice }), candidate);
}

/** Adopts a password from another screen, or asks first if another one is already chosen. */
export function propose<OwnRun extends Run>(run: OwnRun, candidate: Candidate): OwnRun {
  if (!chosenPassword(run)) return adopt(run, candidate);
  const isSame = passwordOf(run)?.isAmong([candidate.secret]);
  return isSame ? run : { ...run, question: { type: 'switch', candidate } };
}
