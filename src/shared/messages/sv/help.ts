import { hostOf } from '../../links';
import { hasEduroamPassword } from '../../policy-rules';
import { STOLEN_GUESSES_PER_SECOND } from '../../strength';
import type * as en from '../en/help';
import { counted, passage } from '../format';

export const help: typeof en.help = (policy) => {
  const { addresses, lockout, organisation } = policy;
  const { maxAgeMonths } = policy.administrators;
  const minutes = counted(lockout.minutes, 'minut', 'minuter');
  const eduroam = passage(
    'eduroam har ett eget lösenord',
    'Wifi skyddar lösenord dåligt. Använd aldrig ditt kontolösenord där, inte heller en del av det.',
  );
  return {
    title: 'Vad behöver du hjälp med?',
    all: 'All hjälp',
    helpdesk: 'Kontakta helpdesk',
    givenAway: passage(
      'Jag har lämnat ut mitt lösenord',
      'Gäller också om någon annan kan det, eller om det används på annat håll.',
    ),
    topics: {
      forgot: passage('Jag har glömt mitt lösenord', 'Svara på några frågor, så hittar du rätt.'),
      locked: passage('Mitt konto är låst', 'Inloggningen nekar även rätt lösenord.'),
      asked: passage('Någon ber om mitt lösenord', 'Via e-post, i telefon eller på plats.'),
      link: passage(
        `Går länken verkligen till ${organisation}?`,
        'Ta reda på det utan att öppna den.',
      ),
      about: passage('Bra att veta', 'Giltighetstid, och vad appen kan och inte kan avgöra.'),
    },
    articles: {
      locked: [
        passage(
          `Vänta i ${minutes}`,
          `Efter ${counted(lockout.attempts, 'felaktigt', 'felaktiga')} försök låses kontot i ${minutes}. Sedan öppnas det av sig självt.`,
        ),
        passage(
          'Leta efter ett gammalt lösenord',
          'En mobil eller ett e-postprogram kanske provar ett lösenord som du har bytt. Uppdatera det, eller stäng av enheten medan du väntar.',
        ),
        passage(
          'Var det inte du?',
          'Någon kanske försöker gissa ditt lösenord. Säg till helpdesk. Om IT får veta att ett lösenord har kommit ut kan de också kräva att du återställer det.',
        ),
      ],
      asked: [
        passage(
          'Säg nej, vem det än är',
          'Lämna aldrig ut ditt lösenord: inte via e-post, i telefon eller på något annat sätt, och inte till någon som säger sig vara från IT.',
        ),
        passage(
          'Följ inte länkar i e-post',
          `Lösenord byts bara på ${hostOf(addresses.change)} och återställs bara på ${hostOf(addresses.reset)}. Skriv adressen själv, eller öppna den från den här appen.`,
        ),
        passage(
          'Har du redan lämnat ut det?',
          'Det händer även den som är försiktig. Byt det nu och säg till helpdesk.',
        ),
      ],
      about: [
        passage(
          `Lösenordet är bara till för ${organisation}`,
          `Använd det aldrig på andra webbplatser. Byt det så snart det kan ha kommit ut. ${
            maxAgeMonths === null
              ? 'Annars går det aldrig ut.'
              : `Annars går bara systemadministratörers lösenord ut, efter ${counted(maxAgeMonths, 'månad', 'månader')}. Påminnelsen finns under Inställningar.`
          }`,
        ),
        ...(hasEduroamPassword(policy) ? [eduroam] : []),
        passage(
          'Portalen har sista ordet',
          `${hostOf(addresses.change)} kan neka ett lösenord som blir godkänt här. Portalen kan kontrollera sådant som appen inte ser.`,
        ),
        passage(
          'Tiden att gissa är en uppskattning',
          `Varje bit fördubblar arbetet. Inloggningen tillåter ${lockout.attempts} försök och låses sedan i ${minutes}. Efter en datastöld räknar vi med ${STOLEN_GUESSES_PER_SECOND / 1e9} miljarder gissningar i sekunden.`,
        ),
      ],
    },
  };
};
