import type { FixChange } from '../../fix';
import type * as en from '../en/fix';

const CHANGES: Record<FixChange, string> = {
  trimmed: 'blanktecken borttagna',
  spaces: 'mellanslag utbytta',
  letters: 'bokstäver utbytta',
  symbols: 'specialtecken utbytta',
  words: 'slumpade ord tillagda',
  length: 'förlängt',
  uppercase: 'en stor bokstav',
  lowercase: 'en liten bokstav',
  digit: 'en siffra tillagd',
  special: 'ett specialtecken tillagt',
};

export const fix: typeof en.fix = {
  apply: 'Rätta det åt mig',
  addWords: 'Fyll på med slumpade ord',
  cannot: 'Det går inte att rätta.',
  fresh: 'Föreslå ett nytt',
  done: (changes) =>
    changes
      ? `Ändrat: ${changes.map((change) => CHANGES[change]).join(', ')}.`
      : 'Det här är ett nytt, slumpat lösenord.',
  undo: 'Ångra',
  copied: 'Kopierat',
  notCopied: 'Inte kopierat',
};
