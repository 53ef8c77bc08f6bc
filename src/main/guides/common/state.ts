import type { CandidateSource, Dropped, Portal, PortalVisit } from '../../../shared/guides';
import type { Verdict } from '../../../shared/verdict';
import type { Secret } from '../../secrets/secret';

/** A password that a guide could go on with. */
export interface Candidate {
  source: CandidateSource;
  secret: Secret;
  /** Null until it has been judged. */
  verdict: Verdict | null;
}

/** What the choose step has to offer. It lasts the whole run, so that Back loses nothing. */
export interface Choice {
  source: CandidateSource;
  /** The latest candidate from each source. */
  candidates: Partial<Record<CandidateSource, Candidate>>;
  /** The person's other password, which the new one must not resemble. */
  other: Secret | null;
  /** The password that was last shown or copied. */
  seen: Secret | null;
  cannotGenerate: boolean;
  /** Counts the passwords taken from other screens. */
  adoptions: number;
}

export interface Step {
  name: string;
  /** Absent until a password is chosen. */
  password?: Secret;
}

export interface ChooseStep {
  name: 'choose';
}

export interface PortalStep {
  name: 'portal';
  password: Secret;
  visit: PortalVisit;
}

export type Question = { type: 'cancel' } | { type: 'switch'; candidate: Candidate };

/**
 * One pass through a guide, from start to end. `OwnStep` is the union of the steps that only this
 * guide has.
 */
export interface Run<OwnStep extends Step = Step> {
  step: ChooseStep | PortalStep | OwnStep;
  choice: Choice;
  portal: Portal;
  /** Every password that has reached the portal step. Any of them may be the real one now. */
  tried: readonly Secret[];
  /** The effect whose answer the run is waiting for. */
  pending: object | null;
  /** The last awaited effect threw. */
  hasFailed: boolean;
  question: Question | null;
}

export interface GuideState<OwnRun extends Run = Run> {
  /** Null while the guide is not running. */
  run: OwnRun | null;
  /** Set if the last run was ended by the idle timeout. */
  dropped: Dropped | null;
}

export function newRun(source: CandidateSource): Run<never> {
  return {
    step: { name: 'choose' },
    choice: {
      source,
      candidates: {},
      other: null,
      seen: null,
      cannotGenerate: false,
      adoptions: 0,
    },
    portal: 'change',
    tried: [],
    pending: null,
    hasFailed: false,
    question: null,
  };
}

export function candidateOf({ choice }: Run): Candidate | null {
  return choice.candidates[choice.source] ?? null;
}

/** The password that the present step is about. */
export function passwordOf(run: Run): Secret | null {
  return chosenPassword(run) ?? candidateOf(run)?.secret ?? null;
}

/** Null until the run has left the choose step. */
export function chosenPassword({ step }: Run): Secret | null {
  return ('password' in step && step.password) || null;
}

export function isPortalStep(step: Run['step']): step is PortalStep {
  return step.name === 'portal';
}
