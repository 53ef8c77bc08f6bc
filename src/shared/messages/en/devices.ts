import { texts } from '../format';

export const devices = texts(() => ({
  names: {
    windows: 'Windows',
    mac: 'Mac',
    linux: 'Linux (GNOME)',
    iphone: 'iPhone or iPad',
    android: 'Android',
  },
  which: 'Which device?',
  occasion: 'What do you need to do?',
  occasions: { first: 'First connection', changed: 'Changed password' },
  withoutFile: 'By hand, with the exact values',
  withAnswer: 'By hand, with the helpdesk’s answer',
  withFile: {
    iphone: [
      'Send the file to the device, by AirDrop or mail, and open it there.',
      'In Settings, choose Profile Downloaded, then Install. It is shown as not signed.',
      'Type your eduroam username and password when asked.',
    ],
    android: [
      'Install the geteduroam app on the phone.',
      'Send the file to the phone, and open it with geteduroam.',
      'Type your eduroam username and password when asked.',
    ],
    mac: [
      'Open the file on the Mac.',
      'In System Settings, search for Profiles, and install the one named eduroam. It is shown as not signed.',
      'Join eduroam, and type your eduroam username and password when asked.',
    ],
    windows: [
      'Take the file to the other computer, and open this app there.',
      'Choose eduroam › Connect this computer, and open the file if the app asks for one.',
    ],
    linux: [
      'Take the file to the other computer, and open this app there.',
      'Choose eduroam › Connect this computer, and open the file if the app asks for one.',
    ],
  },
  byHand: {
    iphone: [
      'In Settings › Wi-Fi, choose eduroam, and type your eduroam username and password.',
      'A certificate is shown. Trust it only if its server name and its issuer are the right ones.',
    ],
    android: [
      'Put the CA certificate on the phone. In Settings, search for Install certificates, and add it as a Wi-Fi certificate.',
      'Choose eduroam in the list of networks. Fill in the EAP method, phase 2, that CA certificate, and the server as the domain.',
      'Type your eduroam username as the identity, and your eduroam password.',
    ],
    mac: [
      'Choose eduroam in the Wi-Fi menu, and type your eduroam username and password.',
      'Choose Show Certificate. Go on only if its server name and its issuer are the right ones.',
    ],
    windows: [
      'Choose eduroam in the list of networks, and type your eduroam username and password. Do not use your Windows account.',
      'When Windows asks whether to go on, show the certificate’s details. Connect only if its server name and its issuer are the right ones.',
    ],
    linux: [
      'Go to Settings › Wi-Fi, and choose eduroam.',
      'Choose the EAP method and the CA certificate’s file, and type the server as the domain.',
      'Type your eduroam username and password, and connect.',
    ],
  },
  changed: {
    windows: [
      'Connect to eduroam, and type the password when Windows asks.',
      'If it does not ask, go to Settings › Network & internet › Wi-Fi › Manage known networks.',
      'Choose Forget beside eduroam, then connect again.',
    ],
    mac: [
      'Connect to eduroam, and type the password when the Mac asks.',
      'If it does not ask, open Keychain Access and change the password in the eduroam item.',
    ],
    linux: [
      'Go to Settings › Wi-Fi, and choose the gear beside eduroam.',
      'Under Security, type the password and apply the change.',
    ],
    iphone: [
      'Turn on Wi-Fi within reach of eduroam, and type the password when asked.',
      'If you are not asked, forget the network in the Wi-Fi settings and join it again.',
    ],
    android: [
      'Open eduroam in the list of Wi-Fi networks, and choose to modify it.',
      'Type the password and save.',
    ],
  },
  openWifi: 'Open Wi-Fi settings',
  noWifi: 'The Wi-Fi settings would not open. Use the network icon by the clock instead.',
  caution: {
    first:
      'Menu names vary. Never turn off the check of the certificate, and never type your account password.',
    changed:
      'Menu names vary. Forget the network only if you must: a first connection is the easiest to fake.',
  },
}));
