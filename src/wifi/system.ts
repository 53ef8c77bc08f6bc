import type { Connection, NetworkSettings, Rights, Stored, WifiResult } from '../shared/wifi';
import type { WifiProfile } from '../shared/wifi-profile';

export interface Login {
  identity: string;
  password: string;
}

export interface ProfileListing {
  profiles: WifiProfile[];
  mayAdd: Rights;
  usesIwd?: boolean;
}

export interface Saved {
  /** The profile to connect with. */
  id: string;
  stored: Stored;
}

/**
 * What each operating system provides. No call deletes a profile that was there, and a failed one
 * leaves it as it was. `applyPlan` has refused managed profiles and unfit settings already.
 */
export interface WifiSystem {
  /** Reads the eduroam profiles. It never prompts, and reads no secret. */
  listProfiles(): Promise<WifiResult<ProfileListing>>;
  setPassword(id: string, login: Login): Promise<WifiResult<Saved>>;
  add(settings: NetworkSettings, login: Login): Promise<WifiResult<Saved>>;
  /**
   * Gives a profile these settings and this login, and keeps the rest of it. Without settings, it
   * writes the profile's own CAs in a form that the system can use.
   */
  repair?(id: string, settings: NetworkSettings | null, login: Login): Promise<WifiResult<Saved>>;
  /** Moves the profile's first root last, on a system that reads only the first. */
  useNextRoot?(id: string): Promise<WifiResult<null>>;
  /** Asks for one login attempt, since failures may count towards the lockout. */
  connect(id: string): Promise<WifiResult<Connection>>;
}
