import { MAX_DETAIL_LENGTH, MAX_EXTRA_WORDS } from '../../limits';
import type * as en from '../en/settings';

export const settings: typeof en.settings = () => ({
  title: 'Inställningar',
  appearance: 'Språk och utseende',
  language: 'Språk',
  theme: 'Tema',
  automatic: 'Automatiskt',
  themes: { light: 'Ljust', dark: 'Mörkt' },
  quick: {
    heading: 'Snabbkoll',
    useShortcut: 'Öppna Snabbkoll med ett kortkommando',
    modifiers: 'Håll ned',
    key: 'och tryck på',
    space: 'Mellanslag',
    taken:
      'Kortkommandot fungerar inte här. Ett annat program kanske använder det, så prova en annan tangent.',
    atLogin: 'Starta i bakgrunden när jag loggar in',
    atLoginRefused: 'Systemet tillät inte ändringen. Titta bland dess egna startinställningar.',
  },
  details: {
    heading: 'Om mig',
    why: 'Allt är frivilligt. Appen använder uppgifterna för att hitta lösenord som någon som känner dig kan gissa, och glömmer dem när du avslutar.',
    whyKept:
      'Allt är frivilligt. Appen använder uppgifterna för att hitta lösenord som någon som känner dig kan gissa.',
    fields: {
      username: 'Användarnamn',
      name: 'Fullständigt namn',
      personnummer: 'Personnummer',
      phone: 'Telefonnummer',
      words: 'Andra ord om dig',
    },
    hints: {
      personnummer: 'ÅÅMMDD-NNNN',
      words: 'Familj, husdjur eller platser, med komma emellan.',
    },
    badNumber: 'Ogiltigt. Kontrollera siffrorna.',
    tooMuch: `Bara de ${MAX_EXTRA_WORDS} första orden, och ${MAX_DETAIL_LENGTH} tecken av varje uppgift, används.`,
    remember: 'Spara i nyckelringen',
    update: 'Spara ändringar i nyckelringen',
    saved: 'Sparat i nyckelringen.',
    notSaved: 'Inte sparat.',
  },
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
