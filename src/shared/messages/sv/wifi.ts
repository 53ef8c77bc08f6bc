import { EXPIRY_NOTICE_DAYS, FILE_LIMITS } from '../../wifi';
import type * as en from '../en/wifi';

export const wifi: typeof en.wifi = ({ organisation }) => ({
  looking: 'Undersöker fortfarande datorns wifi…',
  states: {
    'not-set-up': 'eduroam är inte inställt på den här datorn.',
    safe: 'eduroam är säkert inställt på den här datorn.',
    unsafe: 'eduroam på den här datorn kan ge ditt lösenord till ett falskt nätverk.',
    'cannot-judge': 'Appen kan inte avgöra om eduroam på den här datorn är säkert.',
    managed: 'eduroam på den här datorn sköts av IT.',
    unknown: 'Appen kan inte avgöra hur eduroam är inställt på den här datorn.',
  },
  cannotLogIn: 'eduroam på den här datorn kan inte logga in som det är inställt.',
  tellIt: 'Det är inte säkert inställt, så säg till dem.',
  passes: (servers) => `Profilen kontrollerar servern (${servers}).`,
  fails: 'Profilen är inte säkert inställd.',
  cannotJudge: 'Appen kan inte avgöra om profilen är säker.',
  otherNetworks: (names) => `Filen nämner också ${names}. Bara eduroam ställs in.`,
  byCertificate: 'Den loggar bara in med certifikat och har inget lösenord.',
  findings: {
    'validation-off': 'Kontrollen av servern är avstängd.',
    'no-ca': 'Det står inte vem som ska ha utfärdat serverns certifikat.',
    'ca-unreadable': 'CA-certifikatet saknas eller är skadat, så ingen inloggning kan lyckas.',
    'no-server-name': 'Det står inte vilket namn servern ska ha.',
    'other-server': `Profilen litar på en server eller CA som inte finns i inställningarna från ${organisation}.`,
    'sends-windows-login': 'Profilen skickar din Windows-inloggning, alltså ditt kontolösenord.',
    'ca-expired':
      'CA-certifikatet har gått ut eller gäller inte än, så ingen inloggning kan lyckas.',
    'no-root':
      'Profilen saknar rot-CA och har bara en mellanliggande, så ingen inloggning kan lyckas.',
    'root-not-first':
      'Systemet läser bara det första CA-certifikatet, och det är ingen giltig rot.',
    'name-unusable': 'Ingen server kan ha det namn som krävs, så ingen inloggning kan lyckas.',
    'ca-path': 'CA-certifikaten ligger i en mapp, vilket datorns NetworkManager inte godtar.',
    iwd: 'Datorn använder iwd, och då kan en profil för en enda användare inte ansluta.',
    'unknown-method': 'Profilen använder en inloggningsmetod som appen inte kan granska.',
    'ca-unknown': 'Appen kan inte se certifikatet som profilen litar på.',
    'first-root-only': 'Profilen har flera rot-CA, och systemet läser bara den första.',
  },
  cautions: {
    'user-may-accept': 'Svara nej om Windows frågar om du litar på en okänd server.',
    'thumbprint-only':
      'Profilen litar på ett visst certifikat. Det räcker bara om det är serverns eget.',
    'ca-expires-soon': `CA-certifikatet går ut inom ${EXPIRY_NOTICE_DAYS} dagar. Be helpdesk om nya inställningar.`,
    'system-store': 'Profilen godtar serverns namn från alla CA som datorn litar på.',
    'root-missing': `Profilen saknar en rot-CA som finns i inställningarna från ${organisation}.`,
  },
  faults: {
    forbidden: 'IT-avdelningen har stängt av wifi-inställning i den här appen.',
    unsupported: 'Appen kommer inte åt wifi-inställningarna på den här sortens system.',
    'unsupported-method':
      'Appen kan inte spara ett lösenord för den här inloggningsmetoden i Windows.',
    'no-service': 'Wifi-tjänsten (NetworkManager eller WLAN AutoConfig) är inte igång.',
    'no-answer': 'Wifi-tjänsten svarade inte.',
    'no-adapter': 'Inget wifi-kort hittades.',
    iwd: 'Datorn använder iwd, och då kan en profil för en enda användare inte ansluta. Fråga IT.',
    'no-rights': 'Ditt konto får inte ändra det här. Fråga IT.',
    managed: 'IT sköter eduroam här, så appen rör det inte.',
    'no-settings': `Appen behöver nätverksinställningarna från ${organisation} och gissar dem aldrig.`,
    changed: 'Datorns wifi-inställningar har just ändrats. Läs sidan en gång till och försök igen.',
    gone: 'Profilen har tagits bort.',
    exists: 'En annan wifi-profil heter redan eduroam.',
    'takes-no-password':
      'Profilen loggar in utan sparat lösenord, eller frågar efter det varje gång.',
    'bad-login':
      'Användarnamnet är ogiltigt, eller så är lösenordet tomt eller har ett osynligt tecken.',
    'unfit-settings':
      'Nätverksinställningarna saknar giltig rot-CA eller servernamn. Säg till helpdesk.',
    'ca-not-trusted':
      'Windows litar inte på nätverkets CA, och appen installerar aldrig någon. Fråga IT.',
    'ca-not-saved': 'CA-certifikatet gick inte att spara i din hemmapp.',
    'not-stored': 'Systemet behöll inte lösenordet. Nyckelringen kan vara låst eller inte igång.',
    'not-restored':
      'Ändringen misslyckades, och de gamla inställningarna är kanske inte tillbaka. Se efter i wifi-inställningarna.',
    'added-without-password':
      'eduroam lades till, men inte lösenordet. Välj eduroam i listan över nätverk och skriv det där.',
    'radio-off': 'Wifi är avstängt.',
    'out-of-range': 'eduroam finns inte inom räckhåll här.',
    'login-failed': 'Inloggningen misslyckades.',
    'no-address': 'Inloggningen lyckades, men nätverket gav ingen adress. Försök igen senare.',
    refused: 'Systemet sa nej, utan något skäl som appen känner till.',
  },
  fileFaults: {
    missing: 'Filen finns inte.',
    unreadable: 'Filen går inte att läsa. Du saknar kanske rätt att öppna den.',
    'not-a-file': 'Det här är en mapp eller en enhet, inte en fil.',
    'too-large': 'Filen är över 1 MB, vilket är för stort för nätverksinställningar.',
    'too-complex': `Filen har över ${FILE_LIMITS.tagsAndAttributes} XML-taggar och attribut, vilket är för många för nätverksinställningar.`,
    'too-many-certificates': `Filen har över ${FILE_LIMITS.certificates} certifikat, vilket är för många för nätverksinställningar.`,
    'apple-profile':
      'Det här är en profil för Apple-enheter (.mobileconfig). Hämta .eap-config-filen i stället, ofta kallad filen för Android.',
    installer:
      'Det här är ett installationsprogram, inte inställningarna. Hämta .eap-config-filen i stället, ofta kallad filen för Android.',
    'bare-certificate':
      'Det här är bara ett certifikat, utan serverns namn. Hämta .eap-config-filen i stället.',
    'no-root':
      'Filen saknar rot-CA och har bara en mellanliggande, så ingen inloggning skulle lyckas.',
    empty: 'Filen är tom. Hämta den igen.',
    'web-page':
      'Det här är en webbsida (HTML), inte inställningarna. Logga in om det behövs och hämta själva filen.',
    'not-xml': 'Filen är inte giltig XML. Den är skadad eller av en annan sort.',
    cut: 'Filen är avklippt. Hämta den igen.',
    doctype:
      'Filen har en DOCTYPE, vilket nätverksinställningar aldrig behöver, så den lästes inte.',
    'other-format': 'Det här är en annan sorts fil än en .eap-config.',
    'other-network': 'Filen gäller ett annat nätverk än eduroam.',
    'bad-certificate': 'Ett CA-certifikat i filen är skadat. Hämta filen igen.',
    expired: 'Filen eller dess rot-CA har gått ut eller gäller inte än. Be helpdesk om en ny.',
    'certificate-only': 'Filen gäller bara inloggning med certifikat (EAP-TLS), inte med lösenord.',
    'unsupported-method':
      'Filen har ingen inloggningsmetod som appen känner till (PEAP eller TTLS).',
    'no-ca': 'Filen saknar CA-certifikat, så den kan inte stoppa ett falskt nätverk.',
    'no-server-name':
      'Filen saknar ett helt servernamn, så den kan inte stoppa ett falskt nätverk.',
    'bad-identity': 'Domänen eller den anonyma identiteten i filen är inte giltig.',
  },
});
