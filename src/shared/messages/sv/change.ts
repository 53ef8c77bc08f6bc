import { hostOf } from '../../links';
import type * as en from '../en/change';
import { counted, passage } from '../format';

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
    unchecked: 'Dina tidigare lösenord kontrollerades inte.',
    paused: (minutes) =>
      `Den kontrollen är pausad i ${counted(minutes, 'minut', 'minuter')} efter många försök. Du kan fortsätta, för portalen kontrollerar samma sak.`,
  },
  practise: {
    title: 'Öva på att skriva det',
    why: 'Du behöver det på inloggningsskärmen, där det inte går att klistra in. Titta på det och skriv det sedan ur minnet.',
    field: 'Skriv det ur minnet',
    test: 'Rätta',
    correct: 'Helt rätt.',
    again: 'Prova gärna några gånger till.',
    noPaste: 'Skriv det den här gången. Det går inte att klistra in på inloggningsskärmen.',
    slips: (place) => ({
      capital: `Tecken ${place} ska vara en stor bokstav.`,
      small: `Tecken ${place} ska vara en liten bokstav.`,
      missing: `Du hoppade över tecken ${place}.`,
      extra: `Tecken ${place} är ett för mycket.`,
      wrong: `Tecken ${place} är fel.`,
      unfinished: place === 1 ? 'Skriv lösenordet först.' : 'Rätt så här långt, men slutet saknas.',
    }),
    where: 'Visa lösenordet så ser du stället understruket.',
  },
  enter:
    'Logga in med ditt nuvarande lösenord. Välj att byta det, och klistra in eller skriv det nya.',
  remember: 'Varna mig om jag väljer det här lösenordet igen',
  rememberHow: `Appen sparar ett fingeravtryck av ${history.depth === 1 ? 'ditt senaste' : `dina ${history.depth} senaste`} lösenord i datorns nyckelring, aldrig själva lösenordet.`,
  checklist: {
    title: 'Uppdatera dina enheter',
    intro: 'En enhet som fortsätter att prova det gamla lösenordet kan låsa ditt konto.',
    saved: 'Lösenordet är bytt. Appen varnar dig om du väljer det igen.',
    notSaved: 'Lösenordet är bytt, men fingeravtrycket sparades inte.',
    lastLook: 'Appen glömmer lösenordet när du är klar. Se till att du kan det.',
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
