import type {
  Connection,
  NetworkSettings,
  Rights,
  Stored,
  WifiResult,
  WifiProfile,
} from '../shared/wifi';

export interface Login {
  /** With its realm. */
  identity: string;
  password: string;
}

export interface Survey {
  profiles: WifiProfile[];
  mayAdd: Rights;
}

export interface Saved {
  /** The profile to connect with. */
  id: string;
  stored: Stored;
}

/**
 * What each system provides. No call deletes a profile that was there, and a failed one leaves it
 * as it was. `Wifi` stands in front, and has refused managed profiles and unfit settings already.
 */
export interface WifiSystem {
  /** Never prompts, and reads no secret. */
  look(): Promise<WifiResult<Survey>>;
  setPassword(id: string, login: Login): Promise<WifiResult<Saved>>;
  add(settings: NetworkSettings, login: Login): Promise<WifiResult<Saved>>;
  /** Gives a profile these settings and this login, and keeps the rest of it. */
  repair?(id: string, settings: NetworkSettings, login: Login): Promise<WifiResult<Saved>>;
  /** One login attempt, since failures may count towards the lockout. */
  connect(id: string): Promise<WifiResult<Connection>>;
}
