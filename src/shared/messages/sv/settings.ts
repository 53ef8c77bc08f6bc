import type * as en from '../en/settings';
import { details } from './details';
import { shortcut } from './shortcut';

export const settings: typeof en.settings = () => ({
  title: 'Inställningar',
  appearance: 'Språk och utseende',
  language: 'Språk',
  theme: 'Tema',
  automatic: 'Automatiskt',
  themes: { light: 'Ljust', dark: 'Mörkt' },
  quick: shortcut,
  details,
  stored: {
    heading: 'Det här sparas',
    never: 'Ditt kontolösenord sparas aldrig.',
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
    file: 'Inställningar, kontotyp och datum för senaste byte',
    forget: 'Glöm',
    forgotten: 'Borttaget.',
    notRemoved: 'Inte borttaget.',
    forgetAll: 'Glöm allt',
    confirmTitle: 'Vill du att appen glömmer allt?',
    confirmText:
      'Appen tar bort allt i listan och går tillbaka till grundinställningarna. Dina lösenord fungerar som förut.',
    allForgotten: 'Allt är borttaget.',
  },
  policy: {
    heading: 'Policy som gäller',
    builtIn: 'Inbyggd i appen',
    fromFile: 'Från IT-avdelningens policyfil',
    version: (version) =>
      `JU Lösenordshjälp ${version}. Det här är ingen officiell produkt från Jönköping University.`,
  },
});
