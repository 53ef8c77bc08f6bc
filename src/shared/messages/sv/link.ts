import type * as en from '../en/link';
import { advise } from '../format';

export const link: typeof en.link = ({ organisation }) => {
  const avoid = 'Öppna den inte.';
  const useButton = 'Använd knapparna nedan i stället.';
  const stillSafer = 'Det är ändå säkrast att öppna den från appen och inte från ett meddelande.';
  return {
    how: 'Högerklicka på länken, välj att kopiera adressen och klistra in den här. Appen varken öppnar den eller skickar den någonstans.',
    field: 'Länken',
    leadsTo: 'Den leder till',
    labelled: 'Länken låg bakom en text, som kan säga vad som helst. Svaret gäller länken.',
    unwrapped:
      'Ett filter för e-post eller chatt hade skrivit om länken. Svaret gäller den ursprungliga.',
    realOnes: 'De riktiga portalerna',
    judgements: {
      'change-portal': advise('Ja. Det här är portalen för att byta lösenord.', stillSafer),
      'reset-portal': advise('Ja. Det här är portalen för att återställa lösenord.', stillSafer),
      'carries-more': advise(
        'Länken nämner portalen men innehåller mer än dess adress.',
        'Det är ofta ofarligt, men appen kan inte avgöra det. Öppna portalen från appen i stället.',
      ),
      'no-scheme': advise(
        'Namnet stämmer, men början av länken saknas.',
        'Du kanske kopierade länkens text. Kopiera adressen, som börjar med https://',
      ),
      'not-https': advise('Nej. Namnet stämmer, men länken är inte säker (https).', useButton),
      'other-port': advise('Nej. Namnet stämmer, men ett nummer efter det leder fel.', useButton),
      'user-trick': advise(
        'Nej. Det här är ett knep med snabel-a.',
        `Det som står före @ är bara till för att luras. ${avoid}`,
      ),
      'subdomain-trick': advise(
        'Nej. Det här är ett knep med en underdomän.',
        `Namnet börjar som det riktiga, men det är slutet som visar vem som äger det. ${avoid}`,
      ),
      'path-trick': advise(
        'Nej. Länken nämner portalen men leder till en annan webbplats.',
        `Bara namnet före det första ensamma snedstrecket räknas. ${avoid}`,
      ),
      'look-alike': advise(
        'Nej. Det här är en efterapning.',
        `Namnet skiljer sig från det riktiga. ${avoid}`,
      ),
      punycode: advise(
        'Nej. Namnet har främmande bokstäver (punycode).',
        `De kan se ut precis som vanliga. ${avoid}`,
      ),
      'same-domain': advise(
        `Adressen hör till ${organisation}, men är ingen lösenordsportal.`,
        'Byt eller återställ inte ditt lösenord där.',
      ),
      'other-site': advise(
        'Nej. Länken leder till en annan webbplats.',
        `Ange inte ditt ${organisation}-lösenord där.`,
      ),
      'wrapped-unknown': advise(
        'Okänt. Länken är omskriven och döljer vart den leder.',
        `${avoid} ${useButton}`,
      ),
      'not-a-link': advise(
        'Det där är ingen webblänk.',
        'Klistra in en hel länk, utan annan text.',
      ),
    },
  };
};
