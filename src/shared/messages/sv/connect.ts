import type * as en from '../en/connect';
import { eduroamLength } from '../format';

export const connect: typeof en.connect = (policy) => ({
  which: 'Datorn har flera eduroam-profiler. Vilken gäller det?',
  others: 'De andra eduroam-profilerna ändrades inte. Välj var och en för att ge den lösenordet.',
  will: {
    add: (name, servers) =>
      `Det här lägger till ${name} i datorns wifi-inställningar, med ditt användarnamn och lösenord. Datorn litar då bara på ${servers}.`,
    repair: (name, servers) =>
      `Det här ändrar wifi-profilen ”${name}” så att den bara litar på ${servers}, och ger den ditt användarnamn och lösenord.`,
    password: (name) => `Det här byter användarnamn och lösenord i wifi-profilen ”${name}”.`,
  },
  triesOnce: 'Profilen ställs också in på att prova ett lösenord bara en gång.',
  administrator: 'Datorn kommer att fråga efter en administratörs lösenord.',
  unsafe: 'Den här profilen kan ge ditt lösenord till ett falskt nätverk.',
  getSettings: 'Du kan ändå uppdatera lösenordet, men be helpdesk om säkra inställningar.',
  replaceIt:
    'Gör den säker genom att glömma den i wifi-inställningarna och lägga till den igen här.',
  makeSafe: 'Gör den säker',
  username: 'Användarnamn för eduroam',
  usernameHint: 'Det brukar innehålla ett @. Fråga helpdesk om du är osäker.',
  usernameMissing: 'Skriv ditt användarnamn för att fortsätta.',
  logsInAs: (identity) => `Du loggar in som ${identity}.`,
  whichPassword: 'eduroam-lösenord',
  sources: { kept: 'Använd det sparade', typed: 'Skriv det' },
  buttons: {
    add: 'Lägg till och anslut',
    repair: 'Laga och anslut',
    password: 'Spara och anslut',
    anyway: 'Spara ändå och anslut',
  },
  saving: 'Sparar. Om datorn frågar efter ett eget lösenord svarar du på det först.',
  connecting: 'Ansluter. Det kan ta en minut.',
  wrongLength: `Ett eduroam-lösenord har exakt ${eduroamLength(policy)} tecken. Använd aldrig ditt kontolösenord här.`,
  unchanged: 'Inget ändrades.',
  unfinished: 'Ändringen gick inte att bekräfta.',
  stored: {
    'read-back': 'Lösenordet är sparat i wifi-inställningarna.',
    accepted: 'Windows har tagit emot lösenordet.',
  },
  connected: 'Ansluten till eduroam.',
  notConnected: 'Inte ansluten.',
  unconfirmed: 'Appen kunde inte bekräfta anslutningen.',
  lookYourself: 'Titta på nätverksikonen för att se om du är uppkopplad.',
  untried: 'Lösenordet är alltså inte provat än.',
  byHand: 'Gör det för hand',
});
