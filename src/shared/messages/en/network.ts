import { texts } from '../format';

export const network = texts(({ organisation }) => ({
  ask: `A safe first connection needs ${organisation}’s network settings. Put this question to the helpdesk:`,
  question: `Could you send me ${organisation}’s eduroam settings as an .eap-config file? If there is none: what are the EAP method, the RADIUS server’s name and its CA certificate, and how do I write my username?`,
  copy: 'Copy the question',
  copied: 'The question is copied.',
  notCopied: 'The question could not be copied. Select the text and copy it yourself.',
  file: {
    open: 'Open an .eap-config',
    kind: 'eduroam settings',
    anyKind: 'All files',
    unusable: 'The file cannot be used.',
    title: 'Use these settings?',
    text: `The server below will get your eduroam password. Anyone can make such a file, so use it only if you got it from ${organisation}.`,
    foreign: `The file is not for ${organisation}’s realm.`,
    foreignWhy: 'Your password could go to someone else.',
    use: 'Use the settings',
    useAnyway: 'Use them anyway',
    decline: 'Do not use them',
    inUse: (provider: string) => `The settings come from the file for “${provider}”.`,
    drop: 'Stop using the file',
  },
  values: {
    provider: 'Says it is from',
    method: 'EAP method',
    phase2: 'Phase 2',
    realm: 'Realm',
    none: 'Not given',
    servers: 'Server (domain)',
    authority: 'CA certificate',
    identity: 'Identity',
    identityAt: (realm: string) => `Your username, then @${realm}`,
    outerIdentity: 'Anonymous identity',
  },
  exports: {
    mobileconfig: 'Save the profile (.mobileconfig)',
    'eap-config': 'Save the settings (.eap-config)',
    crt: 'Save the CA certificate',
    saved: (path: string) => `Saved as ${path}. There is no password in it.`,
    notSaved:
      'The file was not saved. Choose a folder that you can write to. If that does not help, the settings may have expired.',
  },
}));
