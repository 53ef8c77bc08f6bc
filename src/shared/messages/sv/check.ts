import { hostOf } from '../../links';
import { allowedSymbols } from '../../policy-rules';
import type * as en from '../en/check';
import { amountOf, anyOf, eduroamLength, counted } from '../format';
import { fix } from './fix';

const SPANS = {
  instant: 'Under en sekund',
  centuries: 'Hundratals år',
  millennia: 'Tusentals år',
  aeons: 'Miljontals år',
};

export const check: typeof en.check = (policy) => ({
  title: 'Kontrollera ett lösenord',
  kindLegend: 'Typ av lösenord',
  kinds: { account: 'Konto', eduroam: 'eduroam' },
  field: { account: 'Kontolösenord', eduroam: 'eduroam-lösenord' },
  staysHere: 'Det kontrolleras på den här datorn och sparas inte.',
  portalDecides: `${hostOf(policy.addresses.change)} har sista ordet.`,
  fix,
  deadKeys: 'På svenska tangentbord syns ^ ` och ~ först när du trycker på mellanslag efteråt.',
  meter: {
    label: 'Styrka',
    levels: {
      failing: 'Inte godkänt',
      warned: 'Godkänt med varning',
      fair: 'Godtagbart',
      strong: 'Starkt',
      'very-strong': 'Mycket starkt',
      'good-for-eduroam': 'Bra för eduroam',
    },
    atLogin: 'Gissas vid inloggningen',
    stolen: 'Gissas efter en datastöld',
    span: (span) =>
      typeof span === 'string' ? SPANS[span] : amountOf(span.amount, span.unit, 'sv-SE'),
    noEstimate: {
      'tried-early': 'Okänd: det kan prövas tidigt',
      'not-passing': 'Visas när det är godkänt',
    },
    estimate: 'Uppskattning',
    randomness: 'Slumpmässighet',
    bits: (bits) => counted(Math.floor(bits), 'bit', 'bitar'),
  },
  rulesHeading: { account: 'Regler och tid att gissa', eduroam: 'Regler' },
  ruleStates: { waiting: '', met: 'Uppfyllt:', broken: 'Inte uppfyllt:' },
  notCompared: (things) => `Jämförs inte med ${anyOf(things, 'sv-SE')}.`,
  comparedWith: {
    username: 'användarnamn',
    personal: 'personuppgifter',
    account: 'eduroam-lösenord',
    eduroam: 'kontolösenord',
    history: 'tidigare lösenord',
  },
  lengthRule: {
    account: `Minst ${policy.account.minLength} tecken`,
    eduroam: `${eduroamLength(policy)} tecken`,
  },
  distinctRule: { account: 'Olikt ditt eduroam-lösenord', eduroam: 'Olikt ditt kontolösenord' },
  rules: {
    uppercase: 'En stor bokstav',
    lowercase: 'En liten bokstav',
    digit: 'En siffra',
    special: 'Ett specialtecken',
    'digit-or-special': allowedSymbols(policy) ? 'En siffra eller ett specialtecken' : 'En siffra',
    classes: `${policy.composition.minClasses} av: stor bokstav, liten, siffra, specialtecken`,
    alphabet: 'Bara tillåtna tecken',
    known: 'Inte ett känt lösenord',
    guessable: 'Inte lätt att gissa',
    phrase: 'Inte en mening eller kort fras',
    username: 'Olikt ditt användarnamn',
    personal: 'Inga av dina uppgifter',
    history: 'Inte använt tidigare',
  },
  aboutMe: 'Jämför med mina egna uppgifter',
  otherField: { account: 'Ditt eduroam-lösenord', eduroam: 'Ditt kontolösenord' },
  leak: {
    heading: 'Sök även i kända läckor på nätet',
    whatLeaves: `Appen gör en 40 tecken lång kontrollsumma av lösenordet och skickar de 5 första tecknen till ${hostOf(policy.leakCheck.address)}, som också ser din nätverksadress. Lösenordet stannar på den här datorn.`,
    send: 'Skicka och sök',
    asking: 'Söker…',
    found: (count) =>
      `Det finns i kända läckor, ${count === 1 ? 'en gång' : `${count.toLocaleString('sv-SE')} gånger`}. Använd det inte.`,
    notFound: 'Det finns inte i kända läckor.',
    failed: 'Det gick inte att söka.',
    reasons: {
      forbidden: 'IT-avdelningen har stängt av funktionen.',
      timeout: 'Tjänsten svarade inte i tid. Försök igen senare.',
      network: 'Tjänsten gick inte att nå. Kontrollera anslutningen och försök igen.',
      'bad-reply':
        'Svaret gick inte att tolka. Logga in först om nätverket har en inloggningssida.',
    },
  },
});
