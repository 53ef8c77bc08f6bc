import { wordSpans, type PassphraseOptions } from '../../shared/generator';
import { GeneratorError, pick, requireInRange, type Recipe } from './draw';
import { joinWords } from './passphrase';

export interface Passphrase {
  password: string;
  /** The options that it was generated with. */
  options: PassphraseOptions;
  /** How many times a word of it has been swapped so far. */
  swaps: number;
}

/** The same passphrase with another word at `position`. `drawnBits` is its entropy as first drawn. */
export function swapRecipe(
  { password, options, swaps }: Passphrase,
  position: number,
  list: readonly string[],
  drawnBits: number,
): Recipe {
  const words = wordSpans(password).map(({ start, end }) =>
    password.slice(start, end).toLowerCase(),
  );
  const digit = password.slice(-1);
  if (words.length !== options.words || joinWords(words, options.separator) + digit !== password) {
    throw new GeneratorError('The passphrase was not generated with these options.');
  }
  requireInRange('position of the word', position, { min: 0, max: words.length - 1 });
  requireInRange('number of swaps', swaps, { min: 0, max: Number.MAX_SAFE_INTEGER });

  return {
    draw(random) {
      const word = pick(list, random);
      if (words.includes(word)) return undefined;
      return joinWords(words.with(position, word), options.separator) + digit;
    },
    entropy: Math.max(drawnBits - choiceBits(words.length, swaps + 1), 0),
  };
}

/**
 * The entropy lost by choosing, at worst. The user has seen `words + swaps` random words and kept
 * `words` of them, which can be done in C(words + swaps, swaps) ways. An attacker who knows the
 * user's taste therefore gains at most that factor.
 * With six words, the first three swaps cost 2.8, 2.0 and 1.6 bits.
 */
function choiceBits(words: number, swaps: number): number {
  let bits = 0;
  for (let kept = 1; kept <= words; kept++) bits += Math.log2((swaps + kept) / kept);
  return bits;
}
