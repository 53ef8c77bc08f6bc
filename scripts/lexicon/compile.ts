import { bestRankBits } from '../../src/main/policy/analysis/lexicon/entry';
import { textKey } from '../../src/main/policy/analysis/lexicon/fingerprints';
import { joinSections } from '../../src/main/policy/analysis/lexicon/format';
import { writeBitTable } from './sections/bit-table';
import { writeFingerprints } from './sections/fingerprints';
import { compileGrammar } from './sections/grammar';
import { writeSpelling } from './sections/spelling';
import { writeWordGraph } from './sections/word-graph';
import { compileEntries } from './sections/words';
import { rankPasswords, rankPasswordWords } from './sources/passwords';
import { englishVocabulary } from './vocabulary/english';
import { rankNames } from './vocabulary/names';
import { swedishVocabulary } from './vocabulary/swedish';

/** Below this rank lie mostly Swedish inflections, which would drown out all other spellings. */
const SPELLING_REACH_BITS = 16.4;

export function compileLexicon(): Uint8Array {
  const passwords = rankPasswords();
  const names = rankNames();
  const swedish = swedishVocabulary();
  const english = englishVocabulary(new Set(names.keys()));
  const sv = { vocabulary: swedish, grammar: compileGrammar('sv', swedish) };
  const en = { vocabulary: english, grammar: compileGrammar('en', english) };
  const passwordWords = rankPasswordWords(passwords);
  const entries = compileEntries({ languages: { sv, en }, names, passwordWords });

  return joinSections({
    words: writeWordGraph(entries),
    passwords: writeFingerprints(
      Array.from(passwords, ([password, rank]) => ({
        key: textKey(password),
        value: Math.ceil(Math.log2(rank)),
      })),
    ),
    pairs: writeFingerprints([...sv.grammar.pairs, ...en.grammar.pairs]),
    grammar: writeBitTable([...sv.grammar.classGains, ...en.grammar.classGains]),
    spelling: writeSpelling(
      [...entries]
        .filter(([, entry]) => bestRankBits(entry) < SPELLING_REACH_BITS)
        .map(([word]) => word),
    ),
  });
}
