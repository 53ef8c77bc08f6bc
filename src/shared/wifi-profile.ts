// One description of an eduroam profile, whichever system or file it came from.
import type { EapMethod, Rights, WifiFindingCode } from './wifi';

export interface ServerName {
  /**
   * - `suffix`: this name and every name under it.
   * - `wildcard`: `*.example.org`, for every name under that domain.
   * - `pattern`: a regular expression, as Windows takes them.
   * - `substring`: any subject that contains the text.
   */
  match: 'exact' | 'suffix' | 'wildcard' | 'pattern' | 'substring';
  name: string;
}

/** The CAs that a profile trusts. A certificate is DER in base64. */
export type Trust =
  | { kind: 'none' }
  /** It names a file that is gone or holds no certificate, so every login fails. */
  | { kind: 'broken' }
  /** It names a token, or a file that this user may not read. */
  | { kind: 'hidden' }
  /** Every CA that the system trusts, or a bundle of that size. */
  | { kind: 'system-store' }
  | {
      kind: 'certificates';
      certificates: string[];
      /** The system may ignore all but the first certificate. */
      readsFirstOnly: boolean;
      /** A login has succeeded with them in this order. */
      isProven?: boolean;
    }
  /**
   * SHA-1 or SHA-256 in small hex digits. `installed` has those that Windows' stores hold, and is
   * null for an exported profile, whose computer cannot be asked.
   */
  | { kind: 'thumbprints'; thumbprints: string[]; installed: string[] | null };

export interface ProfileFacts {
  name: string;
  /** With `certificate` there is no password to put in. */
  login: 'password' | 'certificate';
  /** Null where it logs in with no password method that the app can set up. */
  method: EapMethod | null;
  /** As the profile has it. Windows' PEAP keeps only what comes before the @. */
  outerIdentity: string | null;
  /** With `unknown`, the app cannot read the method's settings, and the next three say nothing. */
  serverCheck: 'on' | 'off' | 'unknown';
  trust: Trust;
  /** A server must match one of them. */
  serverNames: ServerName[];
  /** The user is offered to go on when the check fails. */
  userMayAccept: boolean;
  sendsWindowsLogin: boolean;
  /** What only the reader for its own system can know, such as the limits of one version. */
  systemFindings: WifiFindingCode[];
}

/** An eduroam profile on this computer. */
export interface WifiProfile extends ProfileFacts {
  /** Opaque outside the `WifiSystem` that listed the profile. */
  id: string;
  /** The stored username, where the system tells it. */
  identity: string | null;
  /** It finds eduroam by Passpoint (Hotspot 2.0), and not by the SSID. */
  isPasspoint: boolean;
  managed: boolean;
  mayChange: Rights;
}
