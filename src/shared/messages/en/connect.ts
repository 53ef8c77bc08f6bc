import { eduroamLength, texts } from '../format';

export const connect = texts((policy) => ({
  which: 'This computer has several eduroam profiles. Which one?',
  others: 'The other eduroam profiles were not changed. Choose each one to give it the password.',
  will: {
    add: (name: string, servers: string) =>
      `This adds ${name} to the computer’s Wi-Fi settings, with your username and password. It will trust only ${servers}.`,
    repair: (name: string, servers: string) =>
      `This changes the Wi-Fi profile “${name}” to trust only ${servers}, and gives it your username and password.`,
    password: (name: string) =>
      `This replaces the username and password in the Wi-Fi profile “${name}”.`,
  },
  triesOnce: 'It is also set to try a password only once.',
  administrator: 'The computer will ask for an administrator’s password.',
  unsafe: 'This profile could give your password to a false network.',
  getSettings: 'You can still update the password, but ask the helpdesk for safe settings.',
  replaceIt: 'To make it safe, forget it in the Wi-Fi settings, and then add it again here.',
  makeSafe: 'Make it safe',
  username: 'eduroam username',
  usernameHint: 'It usually has an @ in it. Ask the helpdesk if you are unsure.',
  usernameMissing: 'Type your username to continue.',
  logsInAs: (identity: string) => `You will log in as ${identity}.`,
  whichPassword: 'eduroam password',
  sources: { kept: 'Use the saved one', typed: 'Type it' },
  buttons: {
    add: 'Add and connect',
    repair: 'Repair and connect',
    password: 'Save and connect',
    anyway: 'Save anyway and connect',
  },
  saving: 'Saving. If the computer asks for a password of its own, answer that first.',
  connecting: 'Connecting. This can take a minute.',
  wrongLength: `An eduroam password has exactly ${eduroamLength(policy)} characters. Never use your account password here.`,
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
}));
