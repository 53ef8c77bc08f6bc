import { allowedSymbols, lengthLimits } from '../../policy-rules';
import { advise, symbolList } from '../format';
import type { FindingContext, FindingTexts } from '../types';

export const GOOD_VERDICT = 'Lösenordet uppfyller de regler som appen kan kontrollera.';

export function findingTexts({ kind, length, policy }: FindingContext): FindingTexts {
  const { min, max } = lengthLimits(policy, kind);
  const words = policy.passphrase.minWords;
  const isEduroam = kind === 'eduroam';
  const isExact = isEduroam && min === max;
  const exactly = `Ett eduroam-lösenord har exakt ${min} tecken.`;
  const startOver = isEduroam
    ? 'Använd slumpade tecken i stället.'
    : `Använd slumpade tecken, eller minst ${words} slumpade ord.`;
  const leaveOut = 'Ta bort den delen. Den som vet något om dig provar sådant först.';
  const useInstead = (character: string, name: string): string =>
    allowedSymbols(policy).includes(character) ? `Använd ${name} i stället.` : 'Ta bort tecknet.';
  const symbols = symbolList(policy);
  const isListed = policy.characters === 'listed';

  return {
    plain: {
      'too-short': advise(
        `Det är ${min - length} tecken för kort.`,
        isExact ? exactly : `Använd minst ${min} tecken.`,
      ),
      'too-long': advise(
        length > max * 4
          ? 'Det är alldeles för långt.'
          : `Det har ${length - max === 1 ? 'ett' : length - max} tecken för mycket.`,
        isExact ? exactly : `Använd högst ${max} tecken.`,
      ),
      'no-uppercase': advise('Det saknar stor bokstav.', 'Lägg till minst en stor bokstav.'),
      'no-lowercase': advise('Det saknar liten bokstav.', 'Lägg till minst en liten bokstav.'),
      'no-digit-or-special': advise(
        symbols ? 'Det saknar siffra eller specialtecken.' : 'Det saknar siffra.',
        'Lägg till minst en siffra.',
      ),
      'no-digit': advise('Det saknar siffra.', 'Lägg till minst en siffra.'),
      'no-special': advise(
        'Det saknar specialtecken.',
        isListed
          ? `Lägg till ett av dessa: ${symbols}`
          : 'Lägg till minst ett, till exempel ett bindestreck.',
      ),
      'too-few-classes': advise(
        'Det har för få sorters tecken.',
        `Använd ${policy.composition.minClasses} av dessa: stora bokstäver, små bokstäver${symbols ? ', siffror och specialtecken' : ' och siffror'}.`,
      ),
      'like-username': advise('Det är för likt ditt användarnamn.', leaveOut),
      'common-password': advise(
        'Det är ett känt lösenord, eller en variant av ett.',
        `Angripare provar sådana först. ${startOver}`,
      ),
      'readable-sentence': advise(
        'Det går att läsa som en mening.',
        'Meningar går att gissa. Använd ord som inte har med varandra att göra.',
      ),
      'directory-filter': advise(
        'Det bygger på ett namn eller ord som inloggningstjänsten spärrar.',
        'Undvik ditt namn, arbetsplatsens namn och ord som ”lösenord”.',
      ),
      'like-other-password': advise(
        `Det är för likt ditt ${isEduroam ? 'kontolösenord' : 'eduroam-lösenord'}.`,
        'Välj ett utan gemensamma delar, så att det ena inte avslöjar det andra.',
      ),
      'used-before': advise(
        'Du har använt det här lösenordet förut.',
        `Välj ett nytt. Portalen godtar inte ${policy.history.depth === 1 ? 'ditt senaste' : `dina ${policy.history.depth} senaste`} lösenord.`,
      ),
    },
    character: {
      space: advise('Mellanslag är inte tillåtna.', useInstead('-', 'bindestreck')),
      'edge-space': advise(
        `Det börjar eller slutar med ${isListed ? 'mellanslag' : 'ett osynligt tecken'} eller radbrytning.`,
        'Sådant följer ofta med när man klistrar in. Ta bort det.',
      ),
      invisible: advise(
        `Det har ett osynligt tecken, till exempel ${policy.characters === 'any' ? 'en tabb' : 'ett hårt mellanslag'}.`,
        'Ta bort det, eller skriv lösenordet i stället för att klistra in det.',
      ),
      'swedish-letter': advise(
        'Bokstäverna å, ä och ö är inte tillåtna.',
        'Använd bokstäver från a till z.',
      ),
      'other-letter': advise(
        'Det har en bokstav med accent eller ur ett annat alfabet.',
        'Använd vanliga bokstäver från a till z.',
      ),
      'curly-quote': advise(
        'Typografiska citattecken är inte tillåtna.',
        useInstead("'", 'raka citattecken'),
      ),
      'long-dash': advise('Tankstreck är inte tillåtna.', useInstead('-', 'vanligt bindestreck')),
      emoji: advise('Emojier är inte tillåtna.', 'Använd en bokstav eller siffra i stället.'),
      symbol: advise(
        'Det har ett specialtecken som inte är tillåtet.',
        symbols
          ? `Använd en siffra eller något av dessa: ${symbols}`
          : 'Använd en siffra i stället.',
      ),
    },
    personal: {
      name: advise('Det innehåller en del av ditt namn.', leaveOut),
      personnummer: advise('Det innehåller ett personnummer.', leaveOut),
      'birth-date': advise('Det innehåller ditt födelsedatum.', leaveOut),
      phone: advise('Det innehåller ditt telefonnummer.', leaveOut),
      word: advise('Det innehåller ett ord som kan kopplas till dig.', leaveOut),
    },
    pattern: {
      word: advise('Det bygger på vanliga ord.', startOver),
      name: advise('Det bygger på ett namn.', startOver),
      date: advise('Det bygger på ett datum eller årtal.', startOver),
      repeat: advise('Det upprepar sig.', startOver),
      sequence: advise('Det bygger på tecken i ordningsföljd.', startOver),
      keyboard: advise('Det följer ett mönster på tangentbordet.', startOver),
      plain: advise('Det är för lätt att gissa.', startOver),
    },
    phrase: (wordCount) => ({
      count: advise(
        `Det har ${wordCount} av ${words} ord.`,
        isEduroam ? startOver : 'En lösenfras behöver fler. Lägg till slumpade ord.',
      ),
      repeated: advise('Samma ord återkommer.', `Använd minst ${words} olika ord.`),
      ordered: advise('Orden kommer i en välkänd ordning.', 'Använd ord som valts av slumpen.'),
      theme: advise(
        'Orden har samma tema och är därför inte slumpmässiga.',
        'Använd ord som inte har med varandra att göra.',
      ),
    }),
  };
}
