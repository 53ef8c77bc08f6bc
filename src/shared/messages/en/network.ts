import { texts } from '../format';

/** The network's settings: asking for them, where they come from, and passing them on. */
export const network = texts(({ organisation }) => ({
  missing: 'The network’s settings are missing',
  ask: `Without the settings, a device cannot tell ${organisation}’s network from a false one. Ask the helpdesk:`,
  question:
    'Could you send me the eduroam settings as an .eap-config file? If not: what are the EAP method, server name, CA certificate and username format?',
  copy: 'Copy the question',
  copied: 'Copied.',
  notCopied: 'Not copied. Select the text instead.',
  goOn: 'Continue without them',
  ready: 'The settings are in place',
  file: {
    open: 'Open a settings file',
    kind: 'eduroam settings',
    anyKind: 'All files',
    title: 'Use these settings?',
    text: `The server below will get your password. Anyone can make such a file, so use it only if it came from ${organisation}.`,
    use: 'Use the settings',
    useAnyway: 'Use them anyway',
    decline: 'Do not use them',
    drop: 'Stop using the file',
  },
  foreign: (whose: string) =>
    `These settings are for ${whose}, not ${organisation}. Others could get your password.`,
  from: {
    file: (whose: string) => `Using the file’s settings, for ${whose}.`,
    computer: (whose: string) => `Using this computer’s settings, for ${whose}.`,
  },
  values: {
    provider: 'Says it is from',
    method: 'Method',
    realm: 'Realm',
    none: 'Not given',
    servers: 'Server (domain)',
    authority: 'Issuer (CA)',
    outerIdentity: 'Anonymous identity',
  },
  exports: {
    mobileconfig: 'Save the profile',
    'eap-config': 'Save the settings',
    crt: 'Save the CA certificate',
    saved: (path: string) => `Saved, with no password: ${path}`,
    faults: {
      'not-written': 'Not saved. Choose another folder.',
      'unfit-settings': 'Not saved: the settings have expired. Tell the helpdesk.',
    },
  },
}));
