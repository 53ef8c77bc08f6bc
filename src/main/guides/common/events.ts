import type { CandidateSource, Portal } from '../../../shared/guides';
import type { CommonGuideEvent } from '../../../shared/ipc';
import type { Secret } from '../../secrets/secret';
import type { Candidate } from './state';

/** The event that reports an effect's result. `request` is that very effect object. */
export interface EffectResult {
  request: object;
}

export type CommonEvent =
  | CommonGuideEvent
  /** The guide has lain unused for too long. */
  | { type: 'idle' }
  /** "Forget everything". */
  | { type: 'clear' }
  | { type: 'seen'; secret: Secret }
  /** The candidate is null when no password could pass for this person. */
  | ({ type: 'drawn'; candidate: Candidate | null } & EffectResult)
  | ({ type: 'portal-opened'; hasOpened: boolean } & EffectResult)
  /** The effect threw. */
  | ({ type: 'failed' } & EffectResult);

export type CommonEffect =
  | { type: 'draw'; source: Exclude<CandidateSource, 'own'>; other: Secret | null }
  | { type: 'swap-word'; candidate: Candidate; position: number; other: Secret | null }
  | { type: 'open-portal'; portal: Portal }
  | { type: 'expose-to-portal'; password: Secret }
  /** Stored, so that the next start can say that a change was cut short. */
  | { type: 'mark-under-way'; isUnderWay: boolean }
  /** Emit this only after the person has confirmed it, or when they are told that it happened. */
  | { type: 'forget'; passwords: readonly Secret[] };
