import { hostOf } from '../../links';
import type * as en from '../en/change';
import { counted, passage, say } from '../format';

export const change: typeof en.change = ({ addresses, history, organisation }) => ({
  title: 'Byt ditt lösenord',
  intro: 'Guiden tar dig igenom bytet, ett steg i taget. Du kan alltid gå tillbaka.',
  overview: [
    'Välj ett nytt lösenord.',
    'Öva på att skriva det.',
    `Byt det på ${hostOf(addresses.change)}, i din webbläsare.`,
    'Tala om för appen hur det gick.',
    'Uppdatera datorn och mobilen.',
  ],
  needCurrent: 'Du behöver ditt nuvarande lösenord.',
  forgot: 'Jag har glömt det',
  lastChange: (date) => `Du bytte lösenord senast den ${date}.`,
  choose: 'Välj ditt nya lösenord',
  eduroamUnread: 'Det jämfördes inte med ditt sparade eduroam-lösenord.',
  history: {
    new: 'Det är inget av de tidigare lösenord som appen känner till.',
    stepsUnchecked: 'Efter många försök kontrollerades inte om det liknar något av dem.',
    near: 'Det här är nästan samma som ett lösenord du har haft.',
    nearWhy: 'Den som känner till det gamla gissar snart det nya. Ett helt nytt är säkrare.',
    useAnyway: 'Använd det ändå',
    unchecked: 'Dina tidigare lösenord kontrollerades inte.',
    missing: 'Appen hittade inga fingeravtryck i nyckelringen.',
    paused: (minutes) =>
      `Den kontrollen är pausad i ${counted(minutes, 'minut', 'minuter')} efter många försök. Du kan fortsätta, för portalen kontrollerar samma sak.`,
  },
  practise: {
    title: 'Öva på att skriva det',
    why: 'Lär dig en del i taget, på ungefär två minuter. Börja med Visa ledtråden. Ledtråden dröjer längre för varje omgång.',
    listening: 'Ledtråden läses bara upp när du väljer Bokstavera.',
    round: (round, rounds) => `Omgång ${round} av ${rounds}`,
    hint: {
      label: 'Ledtråd',
      show: 'Visa ledtråden',
      hide: 'Dölj ledtråden',
      comes: (seconds) => `Den visas om du väntar i ${seconds} sekunder.`,
      never: 'Nu visas den inte av sig själv.',
    },
    tasks: {
      copy: (part, parts) => `Skriv del ${part} av ${parts}`,
      repeat: 'Skriv samma del igen',
      join: (last) => `Skriv från början till och med del ${last}`,
    },
    field: 'Skriv hela lösenordet ur minnet',
    test: 'Rätta',
    correct: 'Helt rätt.',
    next: (task) => `${task}.`,
    peeked: 'En gång till nu, utan att titta.',
    learnt: 'Du skrev hela lösenordet ur minnet.',
    noPaste: 'Skriv det den här gången. Det går inte att klistra in på inloggningsskärmen.',
    slips: (place) => ({
      capital: `Tecken ${place} ska vara en stor bokstav.`,
      small: `Tecken ${place} ska vara en liten bokstav.`,
      missing: `Du hoppade över tecken ${place}.`,
      extra: `Tecken ${place} är ett för mycket.`,
      wrong: `Tecken ${place} är fel.`,
      unfinished: place === 1 ? 'Skriv lösenordet först.' : 'Rätt så här långt, men slutet saknas.',
    }),
    where: 'Försök igen. Stället är understruket i ledtråden.',
    manager: passage(
      'Jag använder en lösenordshanterare',
      'Kopiera lösenordet och spara det där, men behåll det gamla tills portalen har godtagit det nya. På inloggningsskärmen måste du ändå skriva det själv.',
    ),
  },
  enter:
    'Logga in med ditt nuvarande lösenord. Välj att byta det, och klistra in eller skriv det nya.',
  reset: {
    title: 'Ange det i återställningsportalen',
    enter:
      'Visa vem du är. När portalen ber om ett nytt lösenord klistrar du in eller skriver det här.',
    mistyped: 'Det blev felskrivet.',
    instead: 'Jag har glömt mitt nuvarande lösenord',
  },
  remember: 'Varna mig om jag väljer det här lösenordet igen',
  rememberHow: `Appen sparar ett fingeravtryck av ${history.depth === 1 ? 'ditt senaste' : `dina ${history.depth} senaste`} lösenord i datorns nyckelring, aldrig själva lösenordet. Då kan du också testa minnet när du vill.`,
  fingerprint: {
    saved: 'Fingeravtrycket är sparat. Appen varnar dig om du väljer lösenordet igen.',
    'not-saved': 'Lösenordet är bytt, men fingeravtrycket sparades inte.',
    unsure: 'Lösenordet är bytt, men det är osäkert om fingeravtrycket sparades.',
    'not-removed': 'Fingeravtrycket som du ångrade kan finnas kvar i nyckelringen.',
  },
  memory: {
    coming: (time) => `Prova en gång till klockan ${time}, så fastnar det bättre.`,
    due: 'Nu är det dags att prova en gång till.',
    heldUntil: (time) =>
      `Appen kan visa ditt nya lösenord till klockan ${time}, om du inte avslutar den. Sedan glömmer den det.`,
    notice: 'Minns du ditt nya lösenord? Prova en gång till, medan appen fortfarande kan visa det.',
    tryNow: 'Prova nu',
    forgetNow: 'Glöm det nu',
    lastTry: 'En gång till',
    lastTryWhy: 'Det fastnar bäst när du får tänka efter en stund senare. Titta bara om du måste.',
    where: 'Visa lösenordet så ser du stället understruket.',
    ends: 'Appen glömmer lösenordet när du väljer Klart.',
    test: 'Testa mitt minne',
    testHow:
      'Appen jämför det du skriver med det sparade fingeravtrycket. Inget skickas, så kontot kan inte låsas om du skriver fel.',
    newest: 'Det stämmer med det senaste fingeravtrycket.',
    older: say(
      'Det är ett av dina tidigare lösenord.',
      'Det senaste fingeravtrycket hör till ett annat.',
    ),
    unknown: say(
      'Det stämmer inte.',
      'Försök igen. Om du har bytt lösenord utan att spara ett fingeravtryck känner appen inte till det.',
    ),
    unchecked: 'Det gick inte att testa.',
    paused: (minutes) =>
      `Efter många felaktiga försök är testet pausat i ${counted(minutes, 'minut', 'minuter')}.`,
  },
  checklist: {
    title: 'Uppdatera dina enheter',
    intro: 'En enhet som fortsätter att prova det gamla lösenordet kan låsa ditt konto.',
    lastLook: 'Appen glömmer lösenordet när du är klar. Se till att du kan det.',
    keptForTry: (time) =>
      `När du är klar har appen kvar lösenordet för ett sista övningsförsök, som längst till klockan ${time}.`,
    items: {
      computer: passage(
        `Min ${organisation}-dator`,
        'Den får det nya lösenordet först på lärosätets nätverk. Anslut där, lås skärmen och lås upp med det nya. Fram till dess låser du upp med det gamla.',
      ),
      phone: passage(
        'E-posten i mobilen',
        'Öppna e-postappen och ange det nya lösenordet när den frågar. Gör likadant på en surfplatta.',
      ),
      saved: passage(
        'Sparade lösenord',
        'Uppdatera lösenordet där din webbläsare eller lösenordshanterare har sparat det.',
      ),
      eduroam: passage(
        'eduroam är som förut',
        'Wifi har ett eget lösenord, och det är inte ändrat. Ange inte det nya där.',
      ),
    },
  },
});
