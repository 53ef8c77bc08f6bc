import { hasEduroamPassword } from '../../policy-rules';
import { texts } from '../format';

const WITH_THIS_APP = [
  'Take it to the other computer.',
  'Open it there with this app, under Get on eduroam.',
];
const TRUST = 'Go on only if the certificate’s server and issuer are the right ones.';

/** Written steps for each kind of device. The username and the password follow the last step. */
export const devices = texts((policy) => ({
  names: { windows: 'Windows', mac: 'Mac', linux: 'Linux' },
  which: 'Which system?',
  occasion: 'What do you need to do?',
  occasions: { first: 'First connection', changed: 'Changed password' },
  modes: { file: 'Use a file', hand: 'By hand' },
  withAnswer: 'By hand, from their answer',
  withFile: {
    iphone: [
      'AirDrop or mail it to the device. Open it.',
      'In Settings, choose Profile Downloaded and Install. It shows as unsigned.',
    ],
    android: [
      'Install the geteduroam app on the phone.',
      'Send the file to the phone, and open it with geteduroam.',
    ],
    mac: [
      'Open it on the Mac.',
      'In System Settings, search for Profiles and install eduroam. It shows as unsigned.',
    ],
    windows: WITH_THIS_APP,
    linux: WITH_THIS_APP,
  },
  logIn: 'When asked, type:',
  byHand: {
    iphone: ['In Settings › Wi-Fi, choose eduroam and log in.', TRUST],
    android: [
      'Send the CA to the phone. Install as a Wi-Fi certificate.',
      'Never choose “Don’t validate”. Join eduroam with:',
    ],
    mac: ['Choose eduroam in the Wi-Fi menu, log in, and choose Show Certificate.', TRUST],
    windows: [
      'Join eduroam, not with your Windows account. Show the certificate’s details.',
      TRUST,
    ],
    linux: [
      'In GNOME’s Settings › Wi-Fi, choose eduroam.',
      'Fill in these values. Never tick “No CA certificate is required”.',
    ],
  },
  fromHelpdesk: 'The method, the server and the CA are in the helpdesk’s answer.',
  changed: {
    windows: [
      'Connect to eduroam, and type the password when asked.',
      'Not asked? Forget eduroam under Settings › Network & internet › Wi-Fi › Manage known networks, and rejoin.',
    ],
    mac: [
      'Connect to eduroam, and type the password when asked.',
      'Not asked? Change it in the eduroam item in Keychain Access.',
    ],
    linux: [
      'In GNOME’s Settings › Wi-Fi, choose the gear beside eduroam.',
      'Under Security, type the password and apply.',
    ],
    iphone: [
      'Turn on Wi-Fi near eduroam, and type the password when asked.',
      'Not asked? Forget the network, and rejoin.',
    ],
    android: [
      'Open eduroam in the Wi-Fi list, and choose to modify it.',
      'Type the password and save.',
    ],
  },
  forgetLast: 'Forget it only if you must: a first connection is the easiest to fake.',
  username: 'Username',
  usernameIs: {
    nothing: 'All of it, with its @ part',
    realm: (realm: string) => `Your own, then @${realm}`,
    probably: '(a guess)',
  },
  password: 'Password',
  passwordIs: hasEduroamPassword(policy)
    ? 'The eduroam one, never your account’s'
    : 'Your account password',
  newPassword: 'Your eduroam password',
  openWifi: 'Open Wi-Fi settings',
  noWifi: 'They would not open. Use the network icon.',
  done: 'Done',
}));
