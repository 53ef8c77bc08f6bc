import type { DeviceList, Target } from '../../../shared/eduroam';
import type { EduroamRequest } from '../../../shared/ipc';
import type { KeychainFault } from '../../../shared/result';
import type { Secret } from '../../secrets/secret';
import type { EffectResult, CommonEffect, CommonEvent } from '../common/events';
import type { Candidate } from '../common/state';
import type { Situation } from './state';

/** A window's request, with each typed password wrapped as a secret. */
type WindowEvent =
  | Exclude<EduroamRequest, { type: 'choose' | 'compare' }>
  | { type: 'choose'; own?: Secret; account?: Secret }
  | { type: 'compare'; account?: Secret };

export type EduroamEvent =
  | CommonEvent
  | WindowEvent
  /** Check or Generate offers a password. Check may have compared it with the account's. */
  | { type: 'propose'; candidate: Candidate; account?: Secret }
  /** This computer's Wi-Fi has been given a password: the guide's, or with null another. */
  | { type: 'computer-ready'; newPassword: Secret | null }
  /** Settings was asked to remove the kept password. */
  | { type: 'kept-removed' }
  | ({ type: 'judged'; candidate: Candidate; situation: Situation } & EffectResult)
  | ({ type: 'kept-updated'; fault: KeychainFault | null } & EffectResult);

export type EduroamEffect =
  | CommonEffect
  | { type: 'judge'; candidate: Candidate; account: Secret | null }
  /** Replaces what the keychain holds, or with null removes it. */
  | { type: 'update-kept'; password: Secret | null }
  | { type: 'set-device-list'; list: DeviceList | null }
  | { type: 'tick-device'; target: Target };
