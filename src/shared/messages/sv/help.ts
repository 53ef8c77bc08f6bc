import { hostOf } from '../../links';
import type * as en from '../en/help';
import { counted, passage } from '../format';

export const help: typeof en.help = ({ addresses, administrators, lockout, organisation }) => {
  const minutes = counted(lockout.minutes, 'minut', 'minuter');
  const months = counted(administrators.maxAgeMonths ?? 0, 'månad', 'månader');
  const never = 'Ditt lösenord går aldrig ut, och inte heller ditt eduroam-lösenord.';
  return {
    title: 'Vad behöver du hjälp med?',
    all: 'All hjälp',
    helpdesk: 'Kontakta helpdesk',
    topics: {
      forgot: passage('Jag har glömt mitt lösenord', 'Svara på några frågor, så hittar du rätt.'),
      locked: passage('Mitt konto är låst', 'Inloggningen nekar även rätt lösenord.'),
      known: passage(
        'Någon annan kan mitt lösenord',
        'Eller så har jag använt det någon annanstans.',
      ),
      asked: passage('Någon ber om mitt lösenord', 'Via e-post, i telefon eller på plats.'),
      link: passage(
        `Går länken verkligen till ${organisation}?`,
        'Ta reda på det utan att öppna den.',
      ),
      account: passage('Går mitt lösenord ut?', 'Det beror på vilken typ av konto du har.'),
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
      known: [
        passage(
          'Byt det så snart du kan',
          'Ett lösenord som en annan person eller tjänst känner till är inte längre hemligt och måste bytas.',
        ),
        passage(
          'Det gäller även andra webbplatser',
          `Ditt ${organisation}-lösenord är bara till för ${organisation}. Har du använt det på en annan webbplats så har den fått det. Byt på båda ställena, till olika lösenord.`,
        ),
        passage(
          'Säg till helpdesk',
          `Gör det om någon kan ha använt ditt konto. IT kan kräva en återställning, och den gör du på ${hostOf(addresses.reset)}.`,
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
    },
    account: {
      legend: 'Min typ av konto',
      types: {
        staff: passage('Anställd', never),
        student: passage('Student', never),
        administrator: passage(
          'Systemadministratör',
          `Du måste byta lösenord inom ${months}. När appen är igång påminner den dig från ${counted(administrators.noticeDays, 'dag', 'dagar')} före, högst en gång om dagen.`,
        ),
        functional: passage(
          'Funktionskonto',
          'Det hör till en roll, till exempel registrator. De som har rollen får dela på det, som ett undantag från regeln om hemliga lösenord.',
        ),
        visitor: passage(
          'Besökskonto',
          'Alla anställda kan skapa ett för en kort tid. Som ett undantag får lösenordet visas i klartext och lämnas till besökaren.',
        ),
      },
      always: 'Oavsett kontotyp ska du byta ett lösenord så snart det kan ha kommit ut.',
      lastChange: 'När bytte du det senast?',
      confirmDate: 'Bekräfta datumet',
      dateHint: 'År, månad och dag: ÅÅÅÅ-MM-DD',
      badDate: 'Ange ett fullständigt datum, i dag eller tidigare, som ÅÅÅÅ-MM-DD.',
    },
  };
};
