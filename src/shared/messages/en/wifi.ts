import type { WifiCaution, WifiFault, WifiFileFault, WifiFindingCode } from '../../wifi';
import { texts } from '../format';

type Each<Key extends string> = Record<Key, string>;

/** What the app and the command line say of a profile, a system or a file. */
export const wifi = texts(({ organisation }) => ({
  looking: 'Still looking at this computer’s Wi-Fi…',
  states: {
    'not-set-up': 'eduroam is not set up on this computer.',
    safe: 'eduroam is set up on this computer, and checks the server.',
    unsafe:
      'eduroam on this computer does not check the server, so a false network could get your password.',
    managed: 'eduroam on this computer is managed by IT.',
    unknown: 'The app cannot tell how eduroam is set up on this computer.',
  },
  unsafeOtherwise: 'eduroam is set up on this computer, but not as it should be.',
  tellIt: 'It is not set up safely, so please tell them.',
  passes: (servers: string) => `It checks the server (${servers}).`,
  fails: 'It is not set up safely.',
  byCertificate: 'It logs in with a certificate only, and has no password.',
  findings: {
    'validation-off': 'The check of the server is turned off.',
    'no-ca': 'It does not say who must have issued the server’s certificate.',
    'ca-unreadable': 'Its CA certificate is missing or damaged, so no login can succeed.',
    'no-server-name': 'It does not say which name the server must have.',
    'other-server': `It trusts a server or a CA that is not in ${organisation}’s settings.`,
    'sends-windows-login': 'It sends your Windows login, which is your account password.',
  } satisfies Each<WifiFindingCode>,
  cautions: {
    'user-may-accept': 'If Windows asks whether to trust an unknown server, say no.',
    'thumbprint-only': 'It trusts one certificate. That is enough only if it is the server’s own.',
  } satisfies Each<WifiCaution>,
  faults: {
    forbidden: 'Your IT department has turned off Wi-Fi set-up in this app.',
    unsupported: 'The app cannot reach the Wi-Fi settings on this kind of system.',
    'unsupported-method': 'The app cannot store a password for this login method on Windows.',
    'no-service':
      'The Wi-Fi service (NetworkManager, or WLAN AutoConfig on Windows) is not running.',
    'no-answer': 'The Wi-Fi service did not answer.',
    'no-adapter': 'No Wi-Fi adapter was found.',
    'no-rights': 'Your account is not allowed to change this. Ask IT.',
    managed: 'IT manages eduroam here, so the app leaves it alone.',
    'no-settings': `The app needs ${organisation}’s network settings, and never guesses them.`,
    changed:
      'The computer’s Wi-Fi settings have just changed. Read the page again, then try again.',
    gone: 'The profile has been removed.',
    exists: 'Another Wi-Fi profile already has the name eduroam.',
    'takes-no-password': 'This profile logs in without a saved password, or asks for it each time.',
    'bad-login': 'The username or the password is empty, or has an invisible character.',
    'unfit-settings': 'The certificate in the network settings has expired. Tell the helpdesk.',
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
    'login-failed':
      'The login failed. The username or password may be wrong, or the server was not the right one or did not answer. Check before you try again, as failures may lock your account.',
    'no-address': 'The login passed, but the network gave no address. Try again later.',
    refused: 'The system refused, and gave no reason that the app knows.',
  } satisfies Each<WifiFault>,
  fileFaults: {
    missing: 'The file does not exist.',
    unreadable: 'The file cannot be read. You may lack the right to open it.',
    'not-a-file': 'This is a folder or a device, not a file.',
    'too-large': 'The file is over 1 MB, which is too large for network settings.',
    empty: 'The file is empty. Download it again.',
    'web-page':
      'This is a web page (HTML), not the settings. Sign in if needed, and download the file itself.',
    'not-xml': 'The file is not valid XML. It is damaged, or of another kind.',
    cut: 'The file is cut short. Download it again.',
    doctype: 'The file has a DOCTYPE, which network settings never need, so it was not read.',
    'other-format': 'This is another kind of file than an .eap-config.',
    'other-network': 'The file is for another network than eduroam.',
    'bad-certificate': 'A CA certificate in the file is damaged. Download the file again.',
    expired: 'The file, or its certificate, has expired. Ask the helpdesk for a new one.',
    'certificate-only':
      'The file is for logging in with a certificate only (EAP-TLS), not with a password.',
    'unsupported-method': 'The file has no login method that the app knows (PEAP or TTLS).',
    'no-ca': 'The file has no CA certificate, so it could not stop a false network.',
    'no-server-name': 'The file has no whole server name, so it could not stop a false network.',
    'bad-identity': 'The realm or the anonymous identity in the file is not valid.',
  } satisfies Each<WifiFileFault>,
}));
