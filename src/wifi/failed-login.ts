// A wrong password, a wrong server and a silent one all end alike, and the system tells an ordinary
// user nothing more. So the app names the causes that it cannot rule out.
import { fail } from '../shared/result';
import {
  WIFI_FINDINGS,
  type AuditedProfile,
  type Connection,
  type LoginCause,
  type WifiResult,
} from '../shared/wifi';
import type { UsernameWarning } from '../shared/wifi-username';
import type { WifiSystem } from './system';

export interface FailedLogin {
  /** As it was read after the failure. */
  profile: AuditedProfile | undefined;
  usernameWarning: UsernameWarning | null;
  /** False if the profile had this username before. */
  isUsernameNew: boolean;
  /** `new` was set at the portal just now, and `kept` comes from the keychain. */
  password: 'new' | 'kept' | 'typed';
  /** In a row, with this one. */
  failures: number;
  /** 1 after a save, and one more for each `tryNextRoot`. */
  rootsTried: number;
}

/** The likeliest comes first. */
export function loginCauses(failure: FailedLogin): LoginCause[] {
  const { profile, usernameWarning, isUsernameNew, password, failures, rootsTried } = failure;
  const codes = profile?.findings.map(({ code }) => code) ?? [];
  if (codes.some((code) => WIFI_FINDINGS[code] === 'blocks')) return ['profile'];

  const hasUntriedRoot = rootsTried < (profile?.rootsToTry ?? 1);
  const checksNothing =
    profile?.serverCheck === 'off' || (codes.includes('no-ca') && !profile?.serverNames[0]);
  // No password is sent under a wrong root, so trying each root costs at most one failed login.
  const isRepeated = failures > rootsTried;
  const candidates: (LoginCause | false)[] = [
    usernameWarning !== null && 'username',
    codes.includes('other-server') && !checksNothing && 'server',
    hasUntriedRoot && codes.includes('first-root-only') && 'next-root',
    password === 'new' && 'password-too-new',
    password !== 'new' && 'password',
    isRepeated && 'locked',
    isUsernameNew && 'username',
    hasUntriedRoot && 'next-root',
    'locked',
    !checksNothing && 'server',
    'no-answer',
    'username',
    'password',
  ];
  return [...new Set(candidates.filter((cause) => cause !== false))];
}

/** Puts the profile's next root first, and logs in with the stored password. */
export async function tryNextRoot(system: WifiSystem, id: string): Promise<WifiResult<Connection>> {
  const turned = (await system.useNextRoot?.(id)) ?? fail('unsupported');
  return turned.ok ? system.connect(id) : turned;
}
