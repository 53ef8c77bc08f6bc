import type { CandidateSource } from '../../shared/guides';
import type { KeychainFault } from '../../shared/result';
import type { Verdict } from '../../shared/verdict';
import type { Secret } from '../secrets/secret';

/** A password that is brought to a guide from another screen. */
export interface Candidate {
  source: CandidateSource;
  secret: Secret;
  verdict: Verdict | null;
}

/** One walk through a guide. Cancelling drops it whole, so late answers land on nothing. */
export interface Run<Step> {
  step: Step;
  source: CandidateSource;
  password: Secret | null;
  verdict: Verdict | null;
  /** The password that this one must differ from. */
  other: Secret | null;
  /** Every password that has reached the portal step: any of them may be the real one now. */
  offered: Secret[];
  /** Waits for the person to say whether it shall replace `password`. */
  proposed: Candidate | null;
  adoptions: number;
  portalRefused: boolean;
  cannotGenerate: boolean;
  busy: boolean;
  askingToCancel: boolean;
  keychainFault: KeychainFault | null;
}

export function newRun<Step>(step: Step, source: CandidateSource): Run<Step> {
  return {
    step,
    source,
    password: null,
    verdict: null,
    other: null,
    offered: [],
    proposed: null,
    adoptions: 0,
    portalRefused: false,
    cannotGenerate: false,
    busy: false,
    askingToCancel: false,
    keychainFault: null,
  };
}
