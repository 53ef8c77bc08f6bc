import type { Fix, FixChange } from '../../shared/fix';
import type { Policy } from '../../shared/policy';
import { allowedSymbols, allowsCharacter } from '../../shared/policy-rules';
import { charactersOf } from '../../shared/spelling';
import { PLAIN_DIGITS } from '../generate/characters';
import { pick, type RandomInteger } from '../generate/draw';
import { foldAccents } from '../text/accents';
import { capitalise } from '../text/ascii';

const SPACE_SUBSTITUTES = '-._,';
/** Easy to type on a phone and on a Swedish keyboard, and not taken for a separator. */
const EASY_SYMBOLS = '!#%*';

/** What word processors and phones put in place of the plain character. */
const TYPOGRAPHIC: [RegExp, string][] = [
  [/^[‘’‚‛′´‹›]$/, "'"],
  [/^[“”„‟″«»]$/, '"'],
  [/^[\u2010-\u2015\u2212]$/, '-'],
];
const ZERO_WIDTH = /[\p{Default_Ignorable_Code_Point}\p{Cc}]/gu;

export interface CharacterFix extends Fix {
  /** The same, but with nothing in the place of the symbols that had no plain form. */
  withoutSymbols: string;
}

/** Replaces each character that the policy does not allow by its nearest allowed one. */
export function fixCharacters(typed: string, policy: Policy, random: RandomInteger): CharacterFix {
  const isAllowed = (character: string): boolean => allowsCharacter(policy, character);
  const changes = new Set<FixChange>();
  const substitutes = new Map<string, string>();
  let password = '';
  let withoutSymbols = '';

  for (const character of charactersOf(fixWhiteSpace(typed.normalize('NFC'), policy, changes))) {
    const plain = isAllowed(character) ? character : plainForm(character);
    if (plain === '' || isAllowed(plain)) {
      if (plain !== character) changes.add(changeOf(character, plain));
      password += plain;
      withoutSymbols += plain;
      continue;
    }
    const substitute = substitutes.get(character) ?? randomSymbol(policy, random);
    substitutes.set(character, substitute);
    changes.add('symbols');
    password += substitute;
  }
  return { password, withoutSymbols, changes: [...changes] };
}

/** A digit, where the policy allows no symbol. */
export function randomSymbol(policy: Policy, random: RandomInteger): string {
  const allowed = allowedSymbols(policy);
  const easy = Array.from(EASY_SYMBOLS).filter((symbol) => allowed.includes(symbol));
  return pick(easy.join('') || allowed || PLAIN_DIGITS, random);
}

/** Removes forbidden white space at the ends, and puts one separator for each run inside. */
function fixWhiteSpace(text: string, policy: Policy, changes: Set<FixChange>): string {
  const separator = Array.from(` ${SPACE_SUBSTITUTES}`).find((one) => allowsCharacter(policy, one));
  return text.replace(/(\s+)(\S?)/gu, (whole, run: string, next: string, at: number) => {
    if (Array.from(run).every((space) => allowsCharacter(policy, space))) return whole;
    if (at === 0 || next === '') {
      changes.add('trimmed');
      return next;
    }
    changes.add('spaces');
    return separator ? separator + next : capitalise(next);
  });
}

/** Empty for a character that cannot be seen, and the character itself if it has no plain form. */
function plainForm(character: string): string {
  const visible = character.replace(ZERO_WIDTH, '');
  const typographic = TYPOGRAPHIC.find(([pattern]) => pattern.test(visible));
  if (typographic) return typographic[1];
  if (!/^\p{L}/u.test(visible)) return visible;
  const folded = foldAccents(visible).charAt(0);
  return visible === visible.toLowerCase() ? folded : folded.toUpperCase();
}

function changeOf(character: string, plain: string): FixChange {
  if (character.replace(ZERO_WIDTH, '') === plain) return 'trimmed';
  return /^\p{L}/u.test(character) ? 'letters' : 'symbols';
}
