import type { PasswordFault } from '../../eduroam';
import { hasEduroamPassword } from '../../policy-rules';
import type { LoginCause } from '../../wifi';
import type { UsernameFault, UsernameWarning } from '../../wifi-username';
import { counted, eduroamLength, texts } from '../format';

/** Giving this computer's Wi-Fi a username and a password. */
export const connect = texts((policy) => ({
  which: 'Which eduroam profile?',
  others: 'This computer has other eduroam profiles, which were not changed.',
  nextProfile: 'Update another profile',
  will: {
    add: (_name: string, servers: string) =>
      `This adds eduroam to the Wi-Fi settings, with your password. It will trust only ${servers}.`,
    repair: (name: string, servers: string) =>
      `This gives the Wi-Fi profile “${name}” your password. It will trust only ${servers}.`,
    password: (name: string) =>
      `This replaces the username and password in the Wi-Fi profile “${name}”.`,
  },
  storesAccountPassword: 'Your account password will be stored in this computer’s Wi-Fi settings.',
  administrator: 'It needs an administrator’s password.',
  unsafe: {
    getSettings: 'The app can repair it with the network’s settings.',
    replaceIt: 'Forget it in the Wi-Fi settings, and then add it again here.',
    askIt: 'The app cannot repair it. Ask the helpdesk.',
    makeSafe: 'Get the settings',
    anyway: 'Update the password anyway',
  },
  username: 'eduroam username',
  usernameHint: 'It usually has an @ in it. Ask the helpdesk if unsure.',
  usernameGuess: 'This is a guess. Check it first.',
  logsInAs: (identity: string) => `You will log in as ${identity}.`,
  usernameFaults: {
    empty: 'Type your username to continue.',
    space: 'A username has no spaces.',
    invisible: 'It holds an invisible character. Type it instead of pasting.',
    'several-at': 'A username has only one @.',
    'bad-name': 'The part before the @ cannot be a username.',
    'bad-realm': 'The part after the @ must be a domain name.',
  } satisfies Record<UsernameFault, string>,
  usernameWarnings: {
    'foreign-realm': (realm: string) => `It should end in @${realm}, or your login goes elsewhere.`,
    'no-realm': () => 'With no @ part, it may work on your own campus only.',
  } satisfies Record<UsernameWarning, (realm: string) => string>,
  password: hasEduroamPassword(policy) ? 'eduroam password' : 'Account password',
  compareWith: 'Account password, only to check that they differ',
  typeInstead: 'Type it instead',
  passwordMissing: 'Type the password to continue.',
  passwordFaults: {
    'wrong-length': `An eduroam password has ${eduroamLength(policy)} characters. Never use your account password here.`,
    'not-compared': 'Type your account password too. It is compared, and never saved.',
    'like-account': 'This is too like your account password, which must stay off Wi-Fi.',
    'unsafe-profile': 'Your account password must not go into a profile that is not safe.',
  } satisfies Record<PasswordFault, string>,
  buttons: {
    add: 'Add and connect',
    repair: 'Repair and connect',
    password: 'Save and connect',
    anyway: 'Save anyway and connect',
  },
  saving: 'Saving. If the computer asks for a password of its own, answer that first.',
  connecting: 'Connecting. This can take a minute.',
  unchanged: 'Nothing was changed.',
  unfinished: 'The change could not be confirmed.',
  stored: {
    'read-back': 'The password is saved in the Wi-Fi settings.',
    accepted: 'Windows has taken the password.',
  },
  connected: 'Connected to eduroam.',
  notConnected: 'Not connected.',
  unconfirmed: 'The app could not confirm the connection.',
  lookYourself: 'Look at the network icon to see whether you are online.',
  untried: 'So the password has not been tried yet.',
  byHand: 'Do it by hand',
  failed: {
    title: 'The login failed',
    intro:
      'The password stays saved. Failures may lock your account. Possible causes, likeliest first:',
    causes: (identity: string): Record<LoginCause, string> => ({
      profile: 'The profile is set up so that no login can succeed.',
      'next-root': 'The server may use another CA.',
      password: 'The password may be wrong.',
      'password-too-new': 'The password may not be active yet. Wait.',
      username: `${identity} may be wrong.`,
      locked: `The account may be locked. Wait ${counted(policy.lockout.minutes, 'minute', 'minutes')}.`,
      server: 'The server may be new, or false.',
      'no-answer': 'Perhaps nothing answered. Move closer, or try later.',
    }),
    seeWhy: 'See why',
    nextRoot: 'Try the next',
    retype: 'Retype',
    newPassword: 'Set another',
    toPortal: 'Check the portal',
    correct: 'Correct it',
    newSettings: 'Get new settings',
    askHelpdesk: 'Ask the helpdesk',
  },
}));
