// What the screens and the command line know of Wi-Fi. The logic is in src/wifi.
import type { Result } from './result';
import type { WifiProfile } from './wifi-profile';
import type { RealmRule, UsernameRule } from './wifi-username';

export const SSID = 'eduroam';

/** The tunnel and the login inside it. */
export const EAP_METHODS = [
  'peap-mschapv2',
  'ttls-eap-mschapv2',
  'ttls-mschapv2',
  'ttls-pap',
] as const;
export type EapMethod = (typeof EAP_METHODS)[number];

/** A file past any of these is refused before it costs time. Real ones stay far below them. */
export const FILE_LIMITS = { bytes: 1_000_000, tagsAndAttributes: 5000, certificates: 20 } as const;

/** A CA that expires within this many days gets the caution `ca-expires-soon`. */
export const EXPIRY_NOTICE_DAYS = 60;

/** All that a device needs in order to join safely. It never holds a username or a password. */
export interface NetworkSettings {
  /** Whose settings they say they are. */
  provider: string;
  /** What follows the @ in a username, if the settings say. */
  realm: string | null;
  realmRule: RealmRule;
  method: EapMethod;
  /** Whole names, or `*.example.org` for any name under a domain. */
  serverNames: string[];
  /** The CAs, each as DER in base64. */
  certificates: string[];
  /** Sent in the clear in place of the username. */
  outerIdentity: string | null;
  /** Other SSIDs that a file names. The app sets up eduroam alone, and must say so. */
  otherNetworks: string[];
}

/** What a person is shown before the settings are used, and types into a phone. */
export interface NetworkSummary extends Omit<NetworkSettings, 'certificates'> {
  /** The roots that have not expired. */
  authorities: { name: string; sha256: string }[];
  /** Whether the realms are the organisation's. Settings without one are judged by their servers. */
  isOwnRealm: boolean;
}

/** `administrator`: the system will ask for an administrator's password. */
export type Rights = 'yes' | 'administrator' | 'no';

/**
 * What each finding means for the user. The command line prints the codes, so none may be renamed.
 * - `exposes`: a false network could get the password.
 * - `blocks`: no login can succeed.
 * - `uncertain`: the app cannot judge the profile.
 */
export const WIFI_FINDINGS = {
  'validation-off': 'exposes',
  'no-ca': 'exposes',
  'ca-unreadable': 'blocks',
  'no-server-name': 'exposes',
  'other-server': 'exposes',
  'sends-windows-login': 'exposes',
  'ca-expired': 'blocks',
  /** It has intermediate CAs only. */
  'no-root': 'blocks',
  /** The system reads only the first CA, which is an intermediate or has expired. */
  'root-not-first': 'blocks',
  /** Its rules for the server's name contradict each other, or can match no name. */
  'name-unusable': 'blocks',
  /** NetworkManager refuses a folder of CAs in a profile that belongs to one user. */
  'ca-path': 'blocks',
  /** NetworkManager with iwd cannot use a profile that belongs to one user. */
  iwd: 'blocks',
  /** EAP-pwd, or a method whose settings are in a vendor's own format. */
  'unknown-method': 'uncertain',
  /** The CA cannot be seen: a file that this user may not read, a token or a bare thumbprint. */
  'ca-unknown': 'uncertain',
  /** It has several roots, the system reads only the first, and no login has shown which is right. */
  'first-root-only': 'uncertain',
} as const;
export type WifiFindingCode = keyof typeof WIFI_FINDINGS;
export const WIFI_FINDING_CODES = Object.keys(WIFI_FINDINGS) as WifiFindingCode[];

/** Worth telling, but no part of the verdict. */
export type WifiCaution =
  | 'user-may-accept'
  /** The thumbprint may be the server's own, which Windows pins when a user accepts its prompt. */
  | 'thumbprint-only'
  | 'ca-expires-soon'
  /** It accepts the server's name from any CA that the system trusts. */
  | 'system-store'
  /** It lacks one of the roots in IT's settings, so it fails if the server moves to that root. */
  | 'root-missing';

/** `safe`: the profile can log in to the right server, and to no other. */
export type WifiVerdict = 'safe' | 'unsafe' | 'cannot-judge';

export interface Audit {
  /** True for `safe` alone. */
  ok: boolean;
  verdict: WifiVerdict;
  findings: { code: WifiFindingCode }[];
  cautions: WifiCaution[];
}

/** An eduroam profile on this computer, with its audit. */
export interface AuditedProfile extends WifiProfile, Audit {
  /** How many roots a login may have to try in turn. 1 where the system reads them all at once. */
  rootsToTry: number;
}

/** `cannot-judge` is about a profile that was read. With `unknown`, none could be read. */
export type WifiState = 'not-set-up' | WifiVerdict | 'managed' | 'unknown';

/** This computer's eduroam. */
export interface WifiReport {
  state: WifiState;
  /** Why the state is `unknown`. */
  fault: WifiFault | null;
  /** The one that decided the state comes first. */
  profiles: AuditedProfile[];
  /** The settings of a safe password profile, for use where the policy has none. */
  settings: NetworkSettings | null;
  mayAdd: Rights;
  /** False where profiles can only be added. */
  canRepair: boolean;
  /** NetworkManager runs on iwd, where a profile that the app adds would never connect. */
  usesIwd: boolean;
}

/** What "Save and connect" would change on this computer. */
export interface WifiPlan {
  action: 'add' | 'repair' | 'password';
  /** Its id, or empty for a new one. */
  profile: string;
  name: string;
  /** The servers that the profile will trust afterwards. */
  serverNames: string[];
  /** For `checkUsername`. */
  username: UsernameRule;
  /** The profile's verdict will still be `unsafe`. */
  staysUnsafe: boolean;
  needsAdministrator: boolean;
}

/** Why a login may have failed. The system does not say, so the app names what is still possible. */
export type LoginCause =
  /** A finding of the profile stops every login. Next: repair it. */
  | 'profile'
  /** The server may be under another of the profile's roots. Next: `tryNextRoot`. */
  | 'next-root'
  /** Mistyped, or changed since it was kept. Next: type it again, or set a new one. */
  | 'password'
  /** Just set at the portal, and perhaps not in force yet. Next: wait, and try again. */
  | 'password-too-new'
  /** Next: check the username and its realm. */
  | 'username'
  /** Failures, also those of other devices, may have locked the account. Next: wait. */
  | 'locked'
  /** The server is not the one that the profile trusts. Next: get current settings. */
  | 'server'
  /** Next: move closer, or try later. */
  | 'no-answer';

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
  /** See `WifiReport.usesIwd`. */
  | 'iwd'
  | 'no-rights'
  | 'managed'
  | 'no-settings'
  /** The plan that was shown no longer fits the computer. */
  | 'changed'
  /** The profile was removed after it was read. */
  | 'gone'
  /** A new profile would replace one of the same name. */
  | 'exists'
  /** The profile logs in with a certificate or the Windows login, or is set to ask each time. */
  | 'takes-no-password'
  /** The username fails `checkUsername`, or the password is empty or has a control character. */
  | 'bad-login'
  /** The settings lack a real server name, or a root that is valid today. */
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
  /** Past the limit on tags and attributes. */
  | 'too-complex'
  | 'too-many-certificates'
  | 'empty'
  | 'web-page'
  | 'not-xml'
  | 'cut'
  | 'doctype'
  /** An Apple .mobileconfig, signed or not. */
  | 'apple-profile'
  /** A program that sets up eduroam, such as eduroam CAT's for Linux or Windows. */
  | 'installer'
  /** A CA certificate alone, with no server name. */
  | 'bare-certificate'
  /** XML, but neither an .eap-config nor a Windows profile; or not the one that was asked for. */
  | 'other-format'
  /** For another network than eduroam. */
  | 'other-network'
  | 'bad-certificate'
  | 'expired'
  | 'certificate-only'
  | 'unsupported-method'
  | 'no-ca'
  /** It has intermediate CAs only. */
  | 'no-root'
  | 'no-server-name'
  /** A realm or an outer identity that cannot be one. */
  | 'bad-identity';

export type WifiResult<Value, Fault = WifiFault> = Result<Value, Fault>;

/** `accepted`: the system took the password, and offers no way to read it back. */
export type Stored = 'read-back' | 'accepted';
export type Connection = 'connected' | 'unconfirmed';
