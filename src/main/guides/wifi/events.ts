import type { Attempt } from '../../../shared/eduroam';
import type { WifiRequest } from '../../../shared/ipc';
import type { NetworkSettings, Stored, WifiPlan } from '../../../shared/wifi';
import type { Secret } from '../../secrets/secret';
import type { EffectResult } from '../common/events';
import type { KeptPassword, LoginContext, Snapshot, WifiSetupState } from './state';

/** A click on "Save and connect". */
export interface ConnectCommand {
  /** As it was shown. Nothing is changed if the computer no longer fits it. */
  plan: WifiPlan;
  username: string;
  password: Secret;
  passwordSource: LoginContext['passwordSource'];
  /** To compare a typed password with, where its length cannot tell the two apart. */
  account: Secret | null;
}

export type WifiEvent =
  | WifiRequest
  | { type: 'refresh' }
  /** Nothing has been done here for a while. */
  | { type: 'idle' }
  | { type: 'connect'; command: ConnectCommand }
  | { type: 'open-file'; path: string }
  /** The portal has accepted a new password. */
  | { type: 'password-changed' }
  | { type: 'kept-removed' }
  /** "Forget everything". */
  | { type: 'clear' }
  | ({ type: 'refreshed'; snapshot: Snapshot } & EffectResult)
  | { type: 'file-read'; opened: WifiSetupState['opened'] }
  | { type: 'recalled'; kept: KeptPassword }
  | { type: 'saved'; login: LoginContext; stored: Stored }
  /** The snapshot is from afterwards, so that the result is shown with the state that it led to. */
  | { type: 'ended'; result: Attempt; snapshot: Snapshot };

interface WithFile {
  fromFile: NetworkSettings | null;
}

export type LoginEffect = WithFile & {
  type: 'log-in' | 'try-next-root';
  login: LoginContext;
  stored: Stored;
  /** Before this login. */
  failures: number;
};

export type WifiEffect =
  | ({ type: 'refresh' } & WithFile)
  | { type: 'read-file'; path: string }
  | { type: 'recall' }
  | ({ type: 'save'; command: ConnectCommand } & WithFile)
  | LoginEffect
  | { type: 'report-ready'; newPassword: Secret | null };
