import type {
  Connection,
  NetworkSettings,
  Rights,
  Stored,
  WifiOutcome,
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
  look(): Promise<WifiOutcome<Survey>>;
  setPassword(id: string, login: Login): Promise<WifiOutcome<Saved>>;
  add(settings: NetworkSettings, login: Login): Promise<WifiOutcome<Saved>>;
  /** Gives a profile these settings and this login, and keeps the rest of it. */
  repair?(id: string, settings: NetworkSettings, login: Login): Promise<WifiOutcome<Saved>>;
  /** One login attempt, since failures may count towards the lockout. */
  connect(id: string): Promise<WifiOutcome<Connection>>;
}

export const succeed = <Value>(value: Value): { ok: true; value: Value } => ({ ok: true, value });

export const fail = <const Fault>(fault: Fault): { ok: false; fault: Fault } => ({
  ok: false,
  fault,
});
