import {
  EXPIRY_NOTICE_DAYS,
  FILE_LIMITS,
  type WifiCaution,
  type WifiFault,
  type WifiFileFault,
  type WifiFindingCode,
} from '../../wifi';
import { texts } from '../format';

type Each<Key extends string> = Record<Key, string>;

/** What the app and the command line say of a profile, a system or a file. */
export const wifi = texts(({ organisation }) => ({
  looking: 'Still looking at this computer’s Wi-Fi…',
  states: {
    'not-set-up': 'eduroam is not set up on this computer.',
    safe: 'eduroam is set up safely on this computer.',
    unsafe: 'eduroam on this computer could give your password to a false network.',
    'cannot-judge': 'The app cannot tell whether eduroam on this computer is safe.',
    managed: 'eduroam on this computer is managed by IT.',
    unknown: 'The app cannot tell how eduroam is set up on this computer.',
  },
  cannotLogIn: 'eduroam on this computer cannot log in as it is set up.',
  tellIt: 'Please tell them it is unsafe.',
  passes: (servers: string) => `It checks the server (${servers}).`,
  fails: 'It is not set up safely.',
  cannotJudge: 'The app cannot tell whether it is safe.',
  otherNetworks: (names: string) => `The file also names ${names}. Only eduroam is set up.`,
  byCertificate: 'It logs in with a certificate only, and has no password.',
  findings: {
    'validation-off': 'The check of the server is turned off.',
    'no-ca': 'It does not say who must have issued the server’s certificate.',
    'ca-unreadable': 'Its CA certificate is missing or damaged, so no login can succeed.',
    'no-server-name': 'It does not say which name the server must have.',
    'other-server': `It trusts a server or a CA that is not in ${organisation}’s settings.`,
    'sends-windows-login': 'It sends your Windows login, which is your account password.',
    'ca-expired': 'Its CA certificate has expired or is not valid yet, so no login can succeed.',
    'no-root': 'It has no root CA, only an intermediate one, so no login can succeed.',
    'root-not-first': 'This system reads only its first CA certificate, which is not a valid root.',
    'name-unusable': 'No server can have the name that it asks for, so no login can succeed.',
    'ca-path': 'It keeps its CAs in a folder, which this NetworkManager refuses.',
    iwd: 'This computer uses iwd, with which a profile for one user never connects.',
    'unknown-method': 'It uses a login method that the app cannot examine.',
    'ca-unknown': 'The app cannot see the certificate that it trusts.',
    'first-root-only': 'It has several root CAs, and this system reads only the first.',
  } satisfies Each<WifiFindingCode>,
  cautions: {
    'user-may-accept': 'If Windows asks whether to trust an unknown server, say no.',
    'thumbprint-only': 'It trusts one certificate. That is enough only if it is the server’s own.',
    'ca-expires-soon': `Its CA certificate expires within ${EXPIRY_NOTICE_DAYS} days. Ask the helpdesk for new settings.`,
    'system-store': 'It accepts the server’s name from any CA that this computer trusts.',
    'root-missing': `It lacks one of the root CAs in ${organisation}’s settings.`,
  } satisfies Each<WifiCaution>,
  faults: {
    forbidden: 'Your IT department has turned off Wi-Fi set-up in this app.',
    unsupported: 'The app cannot reach the Wi-Fi settings on this kind of system.',
    'unsupported-method': 'The app cannot store a password for this login method on Windows.',
    'no-service': 'The Wi-Fi service (NetworkManager or WLAN AutoConfig) is not running.',
    'no-answer': 'The Wi-Fi service did not answer.',
    'no-adapter': 'No Wi-Fi adapter was found.',
    iwd: 'This computer uses iwd, with which a profile for one user never connects. Ask IT.',
    'no-rights': 'Your account is not allowed to change this. Ask IT.',
    managed: 'IT manages eduroam here, so the app leaves it alone.',
    'no-settings': `The app needs ${organisation}’s network settings, and never guesses them.`,
    changed:
      'The computer’s Wi-Fi settings have just changed. Read the page again, then try again.',
    gone: 'The profile has been removed.',
    exists: 'Another Wi-Fi profile already has the name eduroam.',
    'takes-no-password': 'This profile logs in without a saved password, or asks for it each time.',
    'bad-login':
      'The username is not valid, or the password is empty or has an invisible character.',
    'unfit-settings':
      'The network settings have no valid root CA or server name. Tell the helpdesk.',
    'ca-not-trusted':
      'Windows does not trust the network’s CA, and the app never installs one. Ask IT.',
    'ca-not-saved': 'The CA certificate could not be saved in your home folder.',
    'not-stored': 'The system did not keep the password. Its keyring may be locked or not running.',
    'not-restored':
      'The change failed, and the old settings may not be back. Look at them in the Wi-Fi settings.',
    'added-without-password':
      'eduroam was added, but not the password. Choose eduroam in the list of networks, and type it there.',
    'radio-off': 'Wi-Fi is turned off.',
    'out-of-range': 'eduroam is not within reach here.',
    'login-failed': 'The login failed.',
    'no-address': 'The login passed, but the network gave no address. Try again later.',
    refused: 'The system refused, and gave no reason that the app knows.',
  } satisfies Each<WifiFault>,
  fileFaults: {
    missing: 'The file does not exist.',
    unreadable: 'The file cannot be read. You may lack the right to open it.',
    'not-a-file': 'This is a folder or a device, not a file.',
    'too-large': 'The file is over 1 MB, which is too large for network settings.',
    'too-complex': `The file has over ${FILE_LIMITS.tagsAndAttributes} XML tags and attributes, which is too many for network settings.`,
    'too-many-certificates': `The file has over ${FILE_LIMITS.certificates} certificates, which is too many for network settings.`,
    'apple-profile':
      'This is a profile for Apple devices (.mobileconfig). Get the .eap-config instead, often offered as the file for Android.',
    installer:
      'This is an installer, not the settings. Get the .eap-config instead, often offered as the file for Android.',
    'bare-certificate':
      'This is a certificate alone, without the server’s name. Get the .eap-config instead.',
    'no-root': 'The file has no root CA, only an intermediate one, so no login could succeed.',
    empty: 'The file is empty. Download it again.',
    'web-page':
      'This is a web page (HTML), not the settings. Sign in if needed, and download the file itself.',
    'not-xml': 'The file is not valid XML. It is damaged, or of another kind.',
    cut: 'The file is cut short. Download it again.',
    doctype: 'The file has a DOCTYPE, which network settings never need, so it was not read.',
    'other-format': 'This is another kind of file than an .eap-config.',
    'other-network': 'The file is for another network than eduroam.',
    'bad-certificate': 'A CA certificate in the file is damaged. Download the file again.',
    expired:
      'The file or its root CA has expired, or is not valid yet. Ask the helpdesk for a new one.',
    'certificate-only':
      'The file is for logging in with a certificate only (EAP-TLS), not with a password.',
    'unsupported-method': 'The file has no login method that the app knows (PEAP or TTLS).',
    'no-ca': 'The file has no CA certificate, so it could not stop a false network.',
    'no-server-name': 'The file has no whole server name, so it could not stop a false network.',
    'bad-identity': 'The realm or the anonymous identity in the file is not valid.',
  } satisfies Each<WifiFileFault>,
}));
