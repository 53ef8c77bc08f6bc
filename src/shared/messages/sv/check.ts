import { hostOf } from '../../links';
import { STOLEN_GUESSES_PER_SECOND } from '../../strength';
import type * as en from '../en/check';
import { amountOf, anyOf, eduroamLength, counted } from '../format';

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
  waiting: 'Skriv eller klistra in ett lösenord.',
  staysHere: 'Det kontrolleras på den här datorn och sparas inte.',
  portalDecides: `${hostOf(policy.addresses.change)} har sista ordet.`,
  suggest: 'Föreslå ett som blir godkänt',
  trim: 'Ta bort det åt mig',
  deadKeys:
    'På ett svenskt tangentbord syns ^ ` och ~ först när du trycker på mellanslag efteråt. De är tillåtna, men det blir lätt fel.',
  meter: {
    label: 'Styrka',
    levels: {
      failing: 'Inte godkänt',
      fair: 'Godtagbart',
      strong: 'Starkt',
      'very-strong': 'Mycket starkt',
      'good-for-eduroam': 'Bra för eduroam',
    },
    unrated: 'Inte bedömt än',
    atLogin: 'Tid att gissa vid inloggningen',
    stolen: 'Tid att gissa efter en datastöld',
    span: (span) =>
      typeof span === 'string' ? SPANS[span] : amountOf(span.amount, span.unit, 'sv-SE'),
    noEstimate: {
      'no-password': 'Inget lösenord än',
      'too-long': 'För långt för att beräkna',
      'tried-early': 'Okänd: det kan prövas tidigt',
      'not-passing': 'Visas när det är godkänt',
    },
    whyShort: `Wifi skyddar lösenord dåligt, så eduroam har ett eget. Med ${eduroamLength(policy)} tecken kan det aldrig vara samma som kontolösenordet.`,
    details: 'Hur räknas det ut?',
    bits: (bits) => `Uppskattningen är ${Math.round(bits)} bitar. Varje bit fördubblar arbetet.`,
    drawn: (bits) => `Slumpningen ger, efter eventuella ordbyten, ${Math.floor(bits)} bitar.`,
    method: `Inloggningen tillåter ${policy.lockout.attempts} försök och låses sedan i ${counted(policy.lockout.minutes, 'minut', 'minuter')}. Vi antar att en tjuv med en kodad kopia (en hash) gör ${STOLEN_GUESSES_PER_SECOND / 1e9} miljarder gissningar i sekunden.`,
  },
  rulesHeading: 'Reglerna',
  otherRulesHeading: 'Övriga regler',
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
    eduroam: `Exakt ${eduroamLength(policy)} tecken`,
  },
  distinctRule: { account: 'Olikt ditt eduroam-lösenord', eduroam: 'Olikt ditt kontolösenord' },
  rules: {
    uppercase: 'En stor bokstav',
    lowercase: 'En liten bokstav',
    digit: policy.specialCharacters ? 'En siffra eller ett specialtecken' : 'En siffra',
    alphabet: 'Bara tillåtna tecken',
    known: 'Inte ett känt lösenord',
    guessable: 'Inte lätt att gissa',
    phrase: 'Inte en mening eller kort fras',
    username: 'Olikt ditt användarnamn',
    personal: 'Inga av dina uppgifter',
  },
  aboutMe: 'Jämför med mina egna uppgifter',
  otherField: { account: 'Ditt eduroam-lösenord', eduroam: 'Ditt kontolösenord' },
  leak: {
    heading: 'Sök även i kända läckor på nätet',
    whatLeaves: `Appen gör ett 40 tecken långt fingeravtryck av lösenordet och skickar de 5 första tecknen till ${hostOf(policy.leakCheck.address)}, som också ser din nätverksadress. Lösenordet stannar på den här datorn.`,
    send: 'Skicka och sök',
    typeFirst: 'Skriv ett lösenord först.',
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
