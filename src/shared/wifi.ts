import type { Result } from './result';

export const SSID = 'eduroam';

/** The tunnel and the login inside it. */
export const EAP_METHODS = [
  'peap-mschapv2',
  'ttls-eap-mschapv2',
  'ttls-mschapv2',
  'ttls-pap',
] as const;
export type EapMethod = (typeof EAP_METHODS)[number];

/** All that a device needs in order to join safely. It never holds a password. */
export interface NetworkSettings {
  /** Whose settings they say they are. */
  provider: string;
  /** What follows the @ in a username. A file may leave it out. */
  realm: string | null;
  method: EapMethod;
  serverNames: string[];
  /** The CAs, each as DER in base64. */
  certificates: string[];
  /** Sent in the clear in place of the username. */
  outerIdentity: string | null;
}

/** What a person is shown before the settings are used, and types into a phone. */
export interface NetworkSummary extends Omit<NetworkSettings, 'certificates'> {
  authorities: { name: string; sha256: string }[];
  /** False also when the settings name no realm. */
  isOwnRealm: boolean;
}

export interface ServerName {
  /** `suffix` takes in sub-domains, `substring` any subject that holds it, `pattern` is a regex. */
  match: 'exact' | 'suffix' | 'substring' | 'pattern';
  name: string;
}

/** The CAs that a profile trusts. Thumbprints are SHA-1, as 40 small hex digits. */
export type Trust =
  | { kind: 'none' }
  | { kind: 'listed'; thumbprints: string[] }
  /** The system's whole store, or a file that this user may not read. */
  | { kind: 'unlisted' }
  /** It names a file that is gone or holds no certificate, so every login fails. */
  | { kind: 'broken' };

/** How a profile treats the server, whichever system or file it came from. */
export interface ProfileFacts {
  name: string;
  /** With `certificate` there is no password to put in. */
  login: 'password' | 'certificate';
  validatesServer: boolean;
  trust: Trust;
  serverNames: ServerName[];
  /** The user is offered to go on when the check fails. */
  userMayAccept: boolean;
  sendsWindowsLogin: boolean;
}

/** `administrator`: the system will ask for an administrator's password. */
export type Rights = 'yes' | 'administrator' | 'no';

/** An eduroam profile on this computer. */
export interface WifiProfile extends ProfileFacts {
  /** Means something to its own system only. */
  id: string;
  /** The stored username, where the system tells it. */
  identity: string | null;
  managed: boolean;
  mayChange: Rights;
}

/** The command line prints these, so none may change its name. */
export const WIFI_FINDING_CODES = [
  'validation-off',
  'no-ca',
  'ca-unreadable',
  'no-server-name',
  'other-server',
  'sends-windows-login',
] as const;
export type WifiFindingCode = (typeof WIFI_FINDING_CODES)[number];

/** Worth a word, but no verdict. `thumbprint-only` softens `no-server-name`: it may be a pin. */
export type WifiCaution = 'user-may-accept' | 'thumbprint-only';

export interface Audit {
  ok: boolean;
  findings: { code: WifiFindingCode }[];
  cautions: WifiCaution[];
}

export type AuditedProfile = WifiProfile & Audit;

export type WifiState = 'not-set-up' | 'safe' | 'unsafe' | 'managed' | 'unknown';

/** This computer's eduroam. */
export interface WifiReport {
  state: WifiState;
  /** Why the state is `unknown`. */
  fault: WifiFault | null;
  /** The one that decided the state comes first. */
  profiles: AuditedProfile[];
  mayAdd: Rights;
  /** False where profiles can only be added. */
  canRepair: boolean;
}

/** What one click would change. */
export interface WifiPlan {
  action: 'add' | 'repair' | 'password';
  /** Its id, or empty for a new one. */
  profile: string;
  name: string;
  identity: string | null;
  /** To add to a bare username. */
  realm: string | null;
  staysUnsafe: boolean;
  needsAdministrator: boolean;
}

/** Each is also its file's ending. `crt` holds the CAs alone, for setting up by hand. */
export const EXPORT_FORMATS = ['mobileconfig', 'eap-config', 'crt'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export type WifiFault =
  /** The policy file turns Wi-Fi set-up off. */
  | 'forbidden'
  /** This system has written steps only, or cannot do this one thing. */
  | 'unsupported'
  /** Windows takes no stored password for this method. */
  | 'unsupported-method'
  /** NetworkManager, or Windows' WLAN service, is not running. */
  | 'no-service'
  | 'no-answer'
  | 'no-adapter'
  | 'no-rights'
  | 'managed'
  | 'no-settings'
  /** The plan that was shown no longer fits the computer. */
  | 'changed'
  /** The profile was removed since the look. */
  | 'gone'
  /** A new profile would replace one of the same name. */
  | 'exists'
  /** The profile logs in with a certificate or the Windows login, or is set to ask each time. */
  | 'takes-no-password'
  /** The username or password is empty, or has a control character. */
  | 'bad-login'
  /** The settings lack a CA or a real server name, or every CA has expired. */
  | 'unfit-settings'
  /** Windows does not trust the CA, and the app never installs one. */
  | 'ca-not-trusted'
  /** The CA's file could not be written. */
  | 'ca-not-saved'
  /** Reading back did not show the password, as when no keyring agent runs. Nothing changed. */
  | 'not-stored'
  /** A change failed, and the old profile could not be confirmed to be back. */
  | 'not-restored'
  /** Windows took the new profile, and then refused its password. */
  | 'added-without-password'
  | 'radio-off'
  | 'out-of-range'
  /** The password, the server's certificate or a silent server: the system does not say which. */
  | 'login-failed'
  /** The login passed, but the network gave no address. */
  | 'no-address'
  /** Any other refusal by the system. */
  | 'refused';

export type WifiFileFault =
  | 'missing'
  | 'unreadable'
  | 'not-a-file'
  | 'too-large'
  | 'empty'
  | 'web-page'
  | 'not-xml'
  | 'cut'
  | 'doctype'
  /** XML, but neither an .eap-config nor a Windows profile; or not the one that was asked for. */
  | 'other-format'
  /** For another network than eduroam. */
  | 'other-network'
  | 'bad-certificate'
  | 'expired'
  | 'certificate-only'
  | 'unsupported-method'
  | 'no-ca'
  | 'no-server-name'
  /** A realm or an outer identity that cannot be one. */
  | 'bad-identity';

export type WifiResult<Value, Fault = WifiFault> = Result<Value, Fault>;

/** `accepted`: the system took the password, and offers no way to read it back. */
export type Stored = 'read-back' | 'accepted';
export type Connection = 'connected' | 'unconfirmed';

/** Adds the realm to a bare username, unless the profile already uses it as it is. */
export function identityFor(username: string, { realm, identity }: WifiPlan): string {
  const name = username.trim();
  const isWhole = name === '' || name.includes('@') || name === identity;
  return realm === null || isWhole ? name : `${name}@${realm}`;
}
