import { isLower, letterIndex } from '../../text/ascii';
import type { NormalisedPassword } from '../../text/normalise';
import { bestRankBits, isKnown } from '../lexicon/entry';
import type { Lexicon } from '../lexicon/lexicon';
import { NO_NODE } from '../lexicon/word-graph';
import { piece, type AddPiece } from '../piece';
import { capitalBits } from './capitals';

const MIN_LETTERS = 4;
/** Saying that a word is spread out, and by what. */
const SPREAD_BITS = 12;

/** Words with something regular between all their letters: `S-o-l-e-n`, `Ssoolleen`, `S1o2l3e4n`. */
export function matchSpreadWords(
  { plain, lower }: NormalisedPassword,
  add: AddPiece,
  { words }: Lexicon,
): void {
  const stepTo = (at: number, back: number): number =>
    lower.charCodeAt(at) - lower.charCodeAt(at - back);

  for (let start = 0; start < lower.length; start++) {
    let [isDoubled, isConstant, isCounting] = [true, true, true];
    let node = words.root;
    for (let at = start, letters = 1; isLower(lower.charCodeAt(at)); at += 2, letters++) {
      node = words.child(node, letterIndex(lower.charCodeAt(at)));
      if (node === NO_NODE) break;
      const entry = words.entry(node);
      if (letters >= MIN_LETTERS && isKnown(entry)) {
        const bits = SPREAD_BITS + bestRankBits(entry) + capitalBits(plain, start, at + 1);
        add(piece('spread', start, at + 1, bits));
      }
      isDoubled &&= stepTo(at + 1, 1) === 0;
      isConstant &&= letters === 1 || stepTo(at + 1, 2) === 0;
      isCounting &&= letters === 1 || stepTo(at + 1, 2) === 1;
      if (!isDoubled && !isConstant && !isCounting) break;
    }
  }
}
