import type * as en from '../en/change';
import { counted, longDate, passage, advise } from '../format';

export const change: typeof en.change = ({ history, organisation }) => ({
  choose: 'Välj ditt nya lösenord',
  keepOld: 'Sparar du det i en lösenordshanterare? Behåll det gamla så länge.',
  eduroamUnread: 'Det jämfördes inte med ditt sparade eduroam-lösenord.',
  history: {
    stepsUnchecked: 'Efter många försök kontrollerades inte om det liknar ett tidigare lösenord.',
    near: advise(
      'Det är nästan samma som ett tidigare lösenord.',
      'Den som kan det gamla gissar snart det nya.',
    ),
    useAnyway: 'Använd det ändå',
    unchecked: 'Dina tidigare lösenord kontrollerades inte.',
    missing: 'Appen hittade inga fingeravtryck i nyckelringen.',
    paused: (minutes) =>
      `Den kontrollen är pausad i ${counted(minutes, 'minut', 'minuter')} efter många försök. Du kan fortsätta, för portalen kontrollerar samma sak.`,
  },
  practise: {
    title: 'Öva på att skriva det',
    listening: 'Ledtråden läses bara upp när du väljer Bokstavera.',
    hint: { label: 'Ledtråd', show: 'Visa ledtråden', hide: 'Dölj ledtråden' },
    part: (part, parts) => `Skriv del ${part} av ${parts}`,
    whole: 'Skriv hela ur minnet',
    test: 'Rätta',
    skip: 'Hoppa över',
    correct: 'Rätt.',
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
  },
  portal: {
    change: {
      title: 'Byt det i portalen',
      instruction: 'Logga in som vanligt och byt till det här.',
    },
    reset: {
      title: 'Ange det i återställningsportalen',
      instruction: 'Visa vem du är och ange det här lösenordet.',
      mistyped: 'Det blev felskrivet.',
    },
    atOnce: 'Byt det nu',
    cannotSignIn: 'Kommer du inte in?',
    usedBefore:
      history.depth === 1
        ? 'Det är samma som ditt senaste lösenord.'
        : `Det är ett av dina ${history.depth} senaste lösenord.`,
  },
  whichAccount: 'Vilket konto gällde bytet?',
  devices: {
    title: 'Uppdatera dina enheter',
    why: 'Enheter med det gamla lösenordet kan låsa ditt konto.',
    leaveEduroam: 'Låt eduroams eget lösenord vara.',
    tasks: {
      computer: `${organisation}-datorn`,
      phone: 'E-post i mobil och surfplatta',
      saved: 'Webbläsare och lösenordshanterare',
      eduroam: 'eduroam på alla enheter',
      colleagues: 'Kollegor som delar kontot',
    },
    hints: {
      computer: `Har kvar det gamla tills den låses upp på ${organisation}-nätet.`,
      colleagues: 'Aldrig via e-post eller telefon.',
    },
  },
  remember: passage('Varna om jag återanvänder det', 'Nyckelringen får bara ett fingeravtryck.'),
  fingerprint: {
    'not-saved': 'Fingeravtrycket sparades inte.',
    unsure: 'Det är osäkert om fingeravtrycket sparades.',
    'not-removed': 'Fingeravtrycket som du ångrade kan finnas kvar i nyckelringen.',
  },
  afterCare: {
    title: 'Begränsa skadan',
    tell: 'Berätta för helpdesk. Skicka aldrig med ett lösenord.',
    report: (day) =>
      `Jag har lämnat ut mitt ${organisation}-lösenord${day ? ` och bytte det den ${longDate(day, 'sv-SE')}` : ''}.\nAnvändarnamn:\nNär det hände:\nVar:`,
    copy: 'Kopiera meddelandet',
    elsewhere: 'Byt det gamla lösenordet överallt där du har använt det.',
    lookFor:
      'Leta efter vidarebefordran av e-post och inloggningsmetoder som du inte själv lagt till.',
    done: 'Allt är gjort',
    later: 'Senare',
  },
  cutShort: {
    title: 'Vilket lösenord fungerar nu?',
    text: 'Du hade kommit till portalen med ett nytt lösenord, och appen har det inte kvar. Återställ lösenordet om du inte kan logga in.',
    reset: 'Återställ mitt lösenord',
    newWorks: 'Det nya fungerar',
    oldWorks: 'Det gamla fungerar',
  },
  memory: {
    notice: 'Minns du ditt nya lösenord? Prova en gång till, medan appen fortfarande kan visa det.',
    forgetNow: 'Glöm det nu',
    forgot: 'Jag har glömt det',
    lastTry: 'En gång till',
    lastTryWhy: 'Det fastnar bäst när du får tänka efter en stund senare. Titta bara om du måste.',
    where: 'Visa lösenordet så ser du stället understruket.',
    ends: 'Appen glömmer lösenordet när du väljer Klart.',
    test: 'Testa mitt minne',
    testHow:
      'Appen jämför det du skriver med det sparade fingeravtrycket. Inget skickas, så kontot kan inte låsas om du skriver fel.',
    newest: 'Det stämmer med det senaste fingeravtrycket.',
    older: advise(
      'Det är ett av dina tidigare lösenord.',
      'Det senaste fingeravtrycket hör till ett annat.',
    ),
    unknown: advise(
      'Det stämmer inte.',
      'Försök igen. Om du har bytt lösenord utan att spara ett fingeravtryck känner appen inte till det.',
    ),
    unchecked: 'Det gick inte att testa.',
    paused: (minutes) =>
      `Efter många felaktiga försök är testet pausat i ${counted(minutes, 'minut', 'minuter')}.`,
  },
  toDos: {
    done: 'Ditt lösenord är bytt.',
    underWay: 'Du håller på att byta lösenord.',
    cutShort: 'Ett lösenordsbyte pågick när appen stängdes.',
    givenAwayCutShort: 'Lösenordet som du lämnade ut kan fortfarande fungera.',
    sortOut: 'Red ut det',
    afterCare: 'Berätta för helpdesk att lösenordet kom ut.',
    devices: (count) =>
      `Ditt gamla lösenord kan finnas kvar på ${counted(count, 'ställe', 'ställen')}.`,
    update: 'Uppdatera',
    tryAt: (time) => `Öva igen klockan ${time}.`,
    tryDue: 'Dags att öva en gång till.',
    heldUntil: (time) => `Appen glömmer lösenordet ${time}, eller när du avslutar.`,
    tryNow: 'Prova nu',
  },
});
