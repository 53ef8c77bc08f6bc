import { texts } from '../format';

export const devices = texts(() => ({
  names: {
    windows: 'Windows',
    mac: 'Mac',
    linux: 'Linux (GNOME)',
    iphone: 'iPhone or iPad',
    android: 'Android',
  },
  thisComputer: (name: string) => `This computer: ${name}`,
  steps: {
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
  caution:
    'Menu names vary. Forget the network only if you must: a first connection is the easiest to fake. If a device asks for a username, a server or a certificate, get the answer from the helpdesk.',
}));
