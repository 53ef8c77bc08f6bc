import type { Language } from '../../src/shared/generator';

type FieldTexts = [englishTitle: string, swedishTitle: string, swedishHelp: string];

/** The editor sorts settings by title, so those that belong together start with the same word. */
export const FIELD_TEXTS: Record<string, FieldTexts> = {
  name: ['Policy: name', 'Policy: namn', 'Policyns namn, som visas i appen.'],
  source: ['Policy: source', 'Policy: källa', 'Varifrån policyn kommer.'],
  organisation: [
    'Organisation: short name',
    'Organisation: kort namn',
    'Det korta namn som används i löpande text. Har det minst 4 tecken får det inte ingå i kontolösenord.',
  ],
  domains: [
    'Organisation: domains',
    'Organisation: domäner',
    'Organisationens egna domäner. Deras underdomäner räknas också.',
  ],
  'account.minLength': [
    'Account password: minimum length',
    'Kontolösenord: minsta längd',
    'Minsta antal tecken i ett kontolösenord.',
  ],
  'account.maxLength': [
    'Account password: maximum length',
    'Kontolösenord: största längd',
    'Största antal tecken i ett kontolösenord.',
  ],
  'eduroam.separate': [
    'eduroam password: separate from the account’s',
    'eduroam-lösenord: skilt från kontots',
    'Om eduroam har ett eget lösenord. Annars används kontolösenordet.',
  ],
  'eduroam.length': [
    'eduroam password: exact length',
    'eduroam-lösenord: exakt längd',
    'Exakt antal tecken i ett eduroam-lösenord.',
  ],
  'eduroam.minLength': [
    'eduroam password: minimum length',
    'eduroam-lösenord: minsta längd',
    'Minsta antal tecken i ett eduroam-lösenord, i stället för en exakt längd.',
  ],
  'eduroam.maxLength': [
    'eduroam password: maximum length',
    'eduroam-lösenord: största längd',
    'Största antal tecken i ett eduroam-lösenord, i stället för en exakt längd. Ange också den minsta längden.',
  ],
  characters: [
    'Characters: allowed set',
    'Tecken: tillåtna tecken',
    'Vilka tecken ett lösenord får ha: A-Z, a-z, 0-9 och de listade specialtecknen; alla skrivbara ASCII-tecken; eller hela Unicode utom styrtecken.',
  ],
  specialCharacters: [
    'Characters: listed symbols',
    'Tecken: listade specialtecken',
    'De specialtecken som tillåts utöver A-Z, a-z och 0-9, när bara listade tecken är tillåtna.',
  ],
  'composition.required': [
    'Characters: required classes',
    'Tecken: obligatoriska teckenklasser',
    'De teckenklasser som måste finnas i varje lösenord.',
  ],
  'composition.minClasses': [
    'Characters: minimum number of classes',
    'Tecken: minsta antal teckenklasser',
    'Hur många av de fyra klasserna ett lösenord behöver: stora bokstäver, små bokstäver, siffror och övriga tecken.',
  ],
  'passphrase.minWords': [
    'Passphrase: minimum number of words',
    'Lösenfras: minsta antal ord',
    'Minsta antal ord i en lösenfras.',
  ],
  bannedTerms: [
    'Account password: banned terms',
    'Kontolösenord: spärrade ord',
    'Katalogtjänstens egna spärrade ord, med 4 till 16 tecken. Ersätter den inbyggda listan.',
  ],
  'history.depth': [
    'Account password: history',
    'Kontolösenord: historik',
    'Hur många tidigare lösenord som inte får återanvändas. 0 stänger av historiken.',
  ],
  'lockout.attempts': [
    'Lockout: attempts',
    'Utelåsning: antal försök',
    'Antal misslyckade inloggningar innan kontot låses.',
  ],
  'lockout.minutes': [
    'Lockout: minutes',
    'Utelåsning: minuter',
    'Hur många minuter kontot är låst.',
  ],
  'administrators.maxAgeMonths': [
    'Administrators: maximum password age in months',
    'Administratörer: lösenordets giltighet i månader',
    'Hur många månader en systemadministratörs lösenord gäller.',
  ],
  'administrators.noticeDays': [
    'Administrators: days of notice',
    'Administratörer: dagars förvarning',
    'Hur många dagar innan lösenordet går ut som appen påminner en administratör.',
  ],
  'addresses.change': ['Address: change a password', 'Adress: byta lösenord', 'Där lösenord byts.'],
  'addresses.reset': [
    'Address: reset a password',
    'Adress: återställa lösenord',
    'Där ett glömt lösenord återställs.',
  ],
  'addresses.helpdesk': [
    'Helpdesk: web page',
    'Helpdesk: webbsida',
    'Adressen till helpdesks sida.',
  ],
  'helpdesk.phone': ['Helpdesk: phone', 'Helpdesk: telefon', 'Telefonnumret till helpdesk.'],
  'helpdesk.email': ['Helpdesk: e-mail', 'Helpdesk: e-post', 'E-postadressen till helpdesk.'],
  allowRemembering: [
    'Allow saving in the keychain',
    'Tillåt att uppgifter sparas i nyckelringen',
    'Om användare får spara något i nyckelringen.',
  ],
  'leakCheck.allowed': [
    'Leak check: allow',
    'Läckkontroll: tillåt',
    'Om användare får kontrollera ett lösenord mot kända läckor på nätet.',
  ],
  'leakCheck.address': [
    'Leak check: address',
    'Läckkontroll: adress',
    'Ett range-API som Pwned Passwords. Fem hexadecimala siffror läggs till sist.',
  ],
  blockScreenCapture: [
    'Hide shown passwords from screen sharing',
    'Dölj visade lösenord vid skärmdelning',
    'Om ett lösenord som visas döljs vid skärmdelning.',
  ],
  'wifi.allowed': [
    'Wi-Fi: allow checking and set-up',
    'Wifi: tillåt kontroll och anslutning',
    'Om appen får granska och ställa in eduroam på datorn.',
  ],
  'wifi.realm': [
    'Wi-Fi: realm',
    'Wifi: domän i användarnamnet',
    'Det som står efter @ i ett användarnamn.',
  ],
  'wifi.realmRule': [
    'Wi-Fi: rule for the realm',
    'Wifi: regel för domänen',
    'Om ett användarnamn har just den domänen, också får ha en underdomän eller inte behöver någon.',
  ],
  'wifi.method': [
    'Wi-Fi: EAP method',
    'Wifi: EAP-metod',
    'EAP-metoden och inloggningen inuti den. Ange den tillsammans med servernamn och certifikat.',
  ],
  'wifi.serverNames': [
    'Wi-Fi: server names',
    'Wifi: servernamn',
    'Namnen i RADIUS-servrarnas certifikat. Ett namn får börja med *.',
  ],
  'wifi.certificates': [
    'Wi-Fi: CA certificates',
    'Wifi: CA-certifikat',
    'Certifikaten för dem som utfärdar servrarnas certifikat, som PEM eller i base64.',
  ],
  'wifi.outerIdentity': [
    'Wi-Fi: outer identity',
    'Wifi: yttre identitet',
    'Skickas okrypterat i stället för användarnamnet.',
  ],
};

/** A choice that is not here, such as an EAP method, is shown as it is written. */
export const CHOICE_NAMES: Record<string, Record<Language, string>> = {
  listed: {
    en: 'Letters, digits and the listed symbols',
    sv: 'Bokstäver, siffror och listade specialtecken',
  },
  ascii: {
    en: 'All printable ASCII, with space',
    sv: 'Alla skrivbara ASCII-tecken, även mellanslag',
  },
  any: { en: 'All of Unicode', sv: 'Hela Unicode' },
};

const en = {
  product: 'JU Password Helper',
  description: 'The password policy that JU Password Helper applies.',
  supportedOn: 'JU Password Helper on Windows',
  yesOrNo: 'Enabled means yes, and Disabled means no.',
  yes: 'yes',
  no: 'no',
  none: 'none',
  zeroMeansNever: '0 means that it never expires.',
  oneALine: 'Write one on each line.',
  choices: (choices: string): string => `Choose among ${choices}. Leave it empty for none.`,
  builtIn: (value: string): string => `Built-in value: ${value}`,
  field: (name: string): string =>
    `This is the field ${name}. While any setting here is in use, the app ignores policy.json. It reads its policy when it starts.`,
};

const sv: typeof en = {
  product: 'JU Lösenordshjälp',
  description: 'Lösenordspolicyn som JU Lösenordshjälp följer.',
  supportedOn: 'JU Lösenordshjälp i Windows',
  yesOrNo: 'Aktiverad betyder ja och Inaktiverad betyder nej.',
  yes: 'ja',
  no: 'nej',
  none: 'inget',
  zeroMeansNever: '0 betyder att det aldrig går ut.',
  oneALine: 'Skriv ett värde per rad.',
  choices: (choices) => `Välj bland ${choices}. Lämna tomt om inget ska krävas.`,
  builtIn: (value) => `Inbyggt värde: ${value}`,
  field: (name) =>
    `Det här är fältet ${name}. Så länge någon inställning här används bortser appen från policy.json. Policyn läses när appen startar.`,
};

export const PHRASES: Record<Language, typeof en> = { en, sv };
