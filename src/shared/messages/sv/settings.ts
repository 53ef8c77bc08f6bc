import { hasEduroamPassword } from '../../policy-rules';
import type * as en from '../en/settings';
import { details } from './details';
import { shortcut } from './shortcut';

/** The built-in policy's own texts. Any other policy is shown as its IT department wrote it. */
const TRANSLATIONS = new Map([
  ['Jönköping University password policy', 'Lösenordspolicy för Jönköping University'],
  [
    "Jönköping University's policy for the quality and usage of passwords, after SWAMID",
    'Jönköping Universitys policy för lösenordens kvalitet och hantering, enligt SWAMID',
  ],
]);

const inSwedish = (text: string): string => TRANSLATIONS.get(text) ?? text;

export const settings: typeof en.settings = (policy) => ({
  title: 'Inställningar',
  appearance: 'Språk och utseende',
  language: 'Språk',
  theme: 'Tema',
  automatic: 'Automatiskt',
  themes: { light: 'Ljust', dark: 'Mörkt' },
  capture: {
    label: 'Dölj fönstret vid skärmdelning medan ett lösenord visas',
    hint: 'Stäng av det här om fönstret försvinner vid fjärrsupport eller i Citrix.',
  },
  accounts: { heading: 'Mina konton', choose: 'Välj kontotyper' },
  quick: shortcut,
  details,
  stored: {
    heading: 'Det här sparas',
    never:
      hasEduroamPassword(policy) || !policy.wifi.allowed
        ? 'Ditt kontolösenord sparas aldrig.'
        : 'Appen sparar aldrig ditt kontolösenord, utom i datorns wifi-inställningar om du ber om det.',
    keychains: {
      windows: 'I Autentiseringshanteraren i Windows',
      mac: 'I nyckelringen i macOS',
      linux: 'I skrivbordets nyckelring',
    },
    records: {
      details: 'Om mig',
      history: 'Fingeravtryck av tidigare lösenord',
      eduroam: 'eduroam-lösenord',
    },
    notStored: 'Sparas inte',
    looking: 'Letar…',
    unknown: 'Går inte att avgöra',
    notSeen: 'Appen kunde inte se vad nyckelringen innehåller.',
    file: 'Inställningar, kontotyp och datum för senaste byte',
    log: 'En logg med felkoder',
    logPlace: 'I samma mapp, om något har gått fel',
    lookAgain: 'Titta igen',
    forget: 'Glöm',
    forgotten: 'Borttaget.',
    notRemoved: 'Inte borttaget.',
    maybeRemoved: 'Det är osäkert om det togs bort.',
    restForgotten: 'Allt utanför nyckelringen är borttaget.',
    forgetAll: 'Glöm allt',
    confirmTitle: 'Vill du att appen glömmer allt?',
    confirmText:
      'Appen tar bort allt i listan och går tillbaka till grundinställningarna. Den glömmer också lösenord som du har kopierat. Dina lösenord och datorns anslutning till eduroam fungerar som förut.',
    allForgotten: 'Allt är borttaget.',
    left: {
      settings: 'Inställningsfilen gick inte att ta bort.',
      log: 'Loggen gick inte att ta bort.',
      login: 'Appen startar fortfarande när du loggar in. Stäng av det i datorns inställningar.',
      clipboard: 'Ett lösenord kan ligga kvar i urklipp.',
      guide: 'En pågående guide har kvar sitt nya lösenord. Slutför eller avbryt guiden.',
    },
  },
  policy: {
    heading: 'Policy som gäller',
    builtIn: 'Inbyggd i appen',
    name: inSwedish(policy.name),
    source: inSwedish(policy.source ?? ''),
    origins: {
      file: 'Från IT-avdelningens policyfil',
      registry: 'Från IT-avdelningen, via registret',
    },
    version: (version) =>
      `JU Lösenordshjälp ${version}. Det här är ingen officiell produkt från Jönköping University.`,
  },
});
