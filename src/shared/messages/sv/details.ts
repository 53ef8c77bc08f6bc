import { MAX_DETAIL_LENGTH, MAX_EXTRA_WORDS } from '../../limits';
import type { details as english } from '../en/details';

export const details: typeof english = {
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
  fromAccount: 'Från din inloggning på datorn.',
  badNumber: 'Ogiltigt. Kontrollera siffrorna.',
  tooMuch: `Bara de ${MAX_EXTRA_WORDS} första orden, och ${MAX_DETAIL_LENGTH} tecken av varje uppgift, används.`,
  remember: 'Spara i nyckelringen',
  update: 'Spara ändringar i nyckelringen',
  saved: 'Sparat i nyckelringen.',
  notSaved: 'Inte sparat.',
  maybeSaved: 'Det är osäkert om det sparades.',
};
