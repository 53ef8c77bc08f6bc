import { hostOf } from '../../links';
import type * as en from '../en/recovery';
import { passage } from '../format';

export const recovery: typeof en.recovery = ({ addresses, organisation }) => ({
  yes: 'Ja',
  no: 'Nej, eller vet inte',
  questions: {
    hasContact: `Har du gett ${organisation} en privat e-postadress eller ett mobilnummer som du fortfarande använder?`,
    hasAccount: 'Har du ett bekräftat konto på antagning.se eller eduid.se?',
    livesInSweden: 'Är du folkbokförd i Sverige?',
    canWait: 'Kan du vänta på ett brev?',
    canVisit: 'Kan du besöka helpdesk personligen?',
  },
  routes: {
    contact: passage(
      'Återställ det via e-post eller sms',
      'Välj först ett nytt lösenord och öva på det. I återställningsportalen väljer du sedan din privata e-postadress eller ditt mobilnummer.',
    ),
    account: passage(
      'Återställ det via antagning.se eller eduid.se',
      'Välj först ett nytt lösenord och öva på det. I återställningsportalen visar du sedan vem du är med ditt bekräftade konto.',
    ),
    post: passage(
      'Återställ det via brev',
      'Öppna återställningsportalen och välj brev. Det skickas till en bekräftad adress, till exempel den i Statens personadressregister, SPAR.',
    ),
    visit: passage(
      'Besök IT-helpdesk',
      'Gå dit personligen. Ta med en giltig id-handling av ett slag som Skatteverket godtar.',
    ),
    abroad: passage(
      'Skicka underlag till IT-helpdesk',
      'Om du bor utomlands skickar du ett foto av en giltig id-handling som Skatteverket godtar, och ett som styrker din hemadress, till exempel en elräkning.',
    ),
  },
  choose: 'Välj ett nytt lösenord',
  afterwards: 'När du kan ange ett nytt lösenord hjälper appen dig att välja det och lära dig det.',
  stillHeld: 'Appen kan fortfarande visa det nya lösenordet som du valde här.',
  seeIt: 'Gå till det',
  onlyThere: `Lösenord återställs på ${hostOf(addresses.reset)} och inte på någon annan webbplats.`,
});
