import { hasEduroamPassword } from '../../policy-rules';
import type * as en from '../en/connect';
import { counted, eduroamLength } from '../format';

export const connect: typeof en.connect = (policy) => ({
  which: 'Vilken eduroam-profil?',
  others: 'Datorn har fler eduroam-profiler, och de ändrades inte.',
  nextProfile: 'Uppdatera en annan profil',
  will: {
    add: (_name, servers) =>
      `eduroam läggs till i wifi-inställningarna, med ditt lösenord. Datorn litar då bara på ${servers}.`,
    repair: (name, servers) =>
      `Wifi-profilen ”${name}” får ditt lösenord och litar sedan bara på ${servers}.`,
    password: (name) => `Användarnamn och lösenord byts i wifi-profilen ”${name}”.`,
  },
  storesAccountPassword: 'Ditt kontolösenord sparas då i datorns wifi-inställningar.',
  administrator: 'Det kräver en administratörs lösenord.',
  unsafe: {
    getSettings: 'Appen kan laga profilen med nätverkets inställningar.',
    replaceIt: 'Glöm profilen i wifi-inställningarna och lägg sedan till den igen här.',
    askIt: 'Appen kan inte laga profilen. Fråga helpdesk.',
    makeSafe: 'Skaffa inställningarna',
    anyway: 'Uppdatera lösenordet ändå',
  },
  username: 'Användarnamn för eduroam',
  usernameHint: 'Det brukar innehålla ett @. Fråga helpdesk om du är osäker.',
  usernameGuess: 'Det här är en gissning. Kontrollera den först.',
  logsInAs: (identity) => `Du loggar in som ${identity}.`,
  usernameFaults: {
    empty: 'Skriv ditt användarnamn för att fortsätta.',
    space: 'Ett användarnamn har inga mellanslag.',
    invisible: 'Det innehåller ett osynligt tecken. Skriv det i stället för att klistra in.',
    'several-at': 'Ett användarnamn har bara ett @.',
    'bad-name': 'Delen före @ kan inte vara ett användarnamn.',
    'bad-realm': 'Delen efter @ måste vara ett domännamn.',
  },
  usernameWarnings: {
    'foreign-realm': (realm) =>
      `Det bör sluta på @${realm}, annars går inloggningen till någon annan.`,
    'no-realm': () => 'Utan @ och domän fungerar det kanske bara på ditt eget campus.',
  },
  password: hasEduroamPassword(policy) ? 'eduroam-lösenord' : 'Kontolösenord',
  compareWith: 'Kontolösenord, bara för att se att de är olika',
  typeInstead: 'Skriv det i stället',
  passwordMissing: 'Skriv lösenordet för att fortsätta.',
  passwordFaults: {
    'wrong-length': `Ett eduroam-lösenord har ${eduroamLength(policy)} tecken. Använd aldrig ditt kontolösenord här.`,
    'not-compared': 'Skriv också ditt kontolösenord. Det jämförs bara och sparas aldrig.',
    'like-account': 'Det är för likt ditt kontolösenord, som inte får användas för wifi.',
    'unsafe-profile': 'Ditt kontolösenord får inte läggas i en profil som inte är säker.',
  },
  buttons: {
    add: 'Lägg till och anslut',
    repair: 'Laga och anslut',
    password: 'Spara och anslut',
    anyway: 'Spara ändå och anslut',
  },
  saving: 'Sparar. Om datorn frågar efter ett eget lösenord svarar du på det först.',
  connecting: 'Ansluter. Det kan ta en minut.',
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
  failed: {
    title: 'Inloggningen misslyckades',
    intro:
      'Lösenordet ligger kvar. Misslyckade försök kan låsa kontot. Möjliga orsaker, troligast först:',
    causes: (identity) => ({
      profile: 'Profilen är inställd så att ingen inloggning kan lyckas.',
      'next-root': 'Servern kan använda en annan av profilens CA.',
      password: 'Lösenordet kan vara fel.',
      'password-too-new': 'Lösenordet gäller kanske inte än. Vänta en stund.',
      username: `${identity} kan vara fel.`,
      locked: `Kontot kan vara låst. Vänta ${counted(policy.lockout.minutes, 'minut', 'minuter')}.`,
      server: 'Servern kan vara ny, eller falsk.',
      'no-answer': 'Nätverket svarade kanske inte. Gå närmare eller försök senare.',
    }),
    seeWhy: 'Se varför',
    nextRoot: 'Prova nästa',
    retype: 'Skriv om',
    newPassword: 'Skaffa nytt',
    toPortal: 'Kontrollera portalen',
    correct: 'Rätta det',
    newSettings: 'Skaffa nya inställningar',
    askHelpdesk: 'Fråga helpdesk',
  },
});
