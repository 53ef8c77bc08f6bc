import type * as en from '../en/eduroam';
import { passage } from '../format';

const when = (time: number): string =>
  new Date(time).toLocaleString('sv-SE', { dateStyle: 'medium', timeStyle: 'short' });

export const eduroam: typeof en.eduroam = () => ({
  title: 'Anslut till eduroam',
  question: {
    title: 'Har du ett eduroam-lösenord?',
    why: 'Wifi har ett eget lösenord, eftersom ett falskt nätverk kan snappa upp det. Det får aldrig ge tillgång till din e-post och dina filer.',
    first: passage('Nej, det här är första gången', 'Skaffa ett och anslut sedan.'),
    known: passage('Ja, och jag kan det', 'Anslut en dator eller en mobil.'),
    changed: passage('Ja, men jag behöver ett nytt', 'Byt det på alla dina enheter.'),
  },
  choose: 'Välj ditt eduroam-lösenord',
  typedOnce: 'Du behöver inte kunna det utantill. Du skriver det en gång på varje enhet.',
  tooAlike: 'Det råkade bli för likt ditt kontolösenord. Här är ett nytt.',
  distinct: {
    title: 'Är det olikt ditt kontolösenord?',
    text: 'Skriv ditt kontolösenord, så kontrollerar appen att de två inte har någon del gemensam. Det ligger i minnet tills du lämnar guiden och sparas aldrig.',
    held: 'Kontolösenordet du skrev finns kvar i minnet. Fortsätt, eller skriv det igen.',
    missing: 'Skriv ditt kontolösenord för att fortsätta.',
  },
  portal: {
    title: { first: 'Ange det i portalen', changed: 'Byt det i portalen' },
    yes: { first: 'Ja, det är klart', changed: 'Ja, det är bytt' },
    wifiOff: 'Stäng först av wifi på dina andra enheter.',
    enter: 'Logga in med ditt kontolösenord. Ange det här som eduroam-lösenord.',
    mistyped: 'Det, eller ditt kontolösenord, blev felskrivet.',
  },
  list: {
    title: 'Vilken enhet behöver eduroam?',
    titles: { first: 'Anslut dina enheter', changed: 'Ge dina enheter det nya lösenordet' },
    targets: {
      computer: 'Den här datorn',
      iphone: 'iPhone eller iPad',
      android: 'Android',
      other: 'En annan dator',
    },
    done: 'Klar',
    newPassword: 'Skaffa ett nytt eduroam-lösenord',
    allDone: 'Alla är klara',
    later: 'Ta resten senare',
  },
  keep: {
    label: 'Spara det i datorns nyckelring',
    forgets: 'Appen glömmer det när du är klar.',
    notSaved: 'Ditt nya eduroam-lösenord sparades inte i nyckelringen.',
    maybeSaved: 'Appen kan inte avgöra om nyckelringen sparade ditt nya eduroam-lösenord.',
    notRemoved: 'Om ett eduroam-lösenord har sparats tidigare kan det ligga kvar i nyckelringen.',
  },
  finish: {
    title: 'Vill du avsluta och förlora ditt nya lösenord?',
    text: 'Ingen enhet har fått det, och det ligger inte i nyckelringen. Appen glömmer det när du avslutar.',
    stay: 'Gå tillbaka',
    leave: 'Avsluta och glöm det',
  },
  kept: {
    fetch: 'Hämta mitt sparade lösenord',
    label: (savedAt) =>
      savedAt === null ? 'Tidigare sparat lösenord' : `Lösenord sparat ${when(savedAt)}`,
    unread: 'Det sparade lösenordet gick inte att läsa.',
    gone: 'Inget lösenord är sparat.',
    outdated: 'Det sparade lösenordet kan vara inaktuellt och används inte.',
  },
  toDos: {
    underWay: 'Du håller på att ställa in eduroam.',
    cutShort:
      'Du avbröts när du skulle ange ett eduroam-lösenord. Skaffa ett nytt om du inte kan det.',
    setNew: 'Skaffa ett nytt',
    devices: {
      first: 'Några av dina enheter är kanske inte anslutna till eduroam än.',
      changed: 'Några av dina enheter kan ha kvar det gamla eduroam-lösenordet.',
    },
    showDevices: 'Visa enheterna',
    notConnected: 'Den här datorn blev inte ansluten till eduroam.',
    fix: 'Åtgärda',
    finished: {
      done: 'Du är klar med eduroam.',
      kept: 'Du är klar med eduroam. Lösenordet ligger i nyckelringen.',
      forgotten: 'Du är klar med eduroam. Appen har glömt lösenordet.',
      postponed: 'Ditt nya eduroam-lösenord ligger i nyckelringen.',
    },
  },
});
