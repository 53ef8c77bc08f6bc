import { readFileSync } from 'node:fs';
import { bestRankBits } from '../../src/engine/analysis/lexicon/entry';
import { textKey } from '../../src/engine/analysis/lexicon/fingerprints';
import { joinSections } from '../../src/engine/analysis/lexicon/format';
import type { About } from '../../src/engine/analysis/lexicon/lexicon';
import { fromRoot } from '../paths';
import { writeBitTable } from './sections/bit-table';
import { FactWriter } from './sections/facts';
import { writeFingerprints } from './sections/fingerprints';
import { compileGrammar } from './sections/grammar';
import { compileGroups } from './sections/groups';
import { writeSpelling } from './sections/spelling';
import { writeWordGraph } from './sections/word-graph';
import { compileEntries, FOREIGN_FACTOR } from './sections/words';
import { linesOf } from './sources/packages';
import { findStems, rankPasswords, rankPasswordWords } from './sources/passwords';
import { englishVocabulary } from './vocabulary/english';
import { FOREIGN_LANGUAGES, rankForeignWords } from './vocabulary/foreign';
import { rankNames } from './vocabulary/names';
import { swedishVocabulary } from './vocabulary/swedish';

/** Below this rank lie mostly Swedish inflections, which would drown out all other spellings. */
const SPELLING_REACH_BITS = 16.4;

const HOME_UNKNOWN_SHARE = 0.03;

export function compileLexicon(): Uint8Array {
  const passwords = rankPasswords();
  const stems = findStems(passwords);
  const names = rankNames();
  const home = [
    { code: 'sv', vocabulary: swedishVocabulary(), pairShare: 0.2 } as const,
    { code: 'en', vocabulary: englishVocabulary(new Set(names.keys())), pairShare: 0.4 } as const,
  ].map((language, number) => ({
    ...language,
    grammar: compileGrammar(language.code, number, language.vocabulary),
    generatorList: linesOf(readFileSync(fromRoot(`assets/wordlists/${language.code}.txt`))),
  }));
  const foreign = FOREIGN_LANGUAGES.map(rankForeignWords);
  const groups = compileGroups((word) =>
    home.some(({ vocabulary }) => vocabulary.get(word)?.wordClass.startsWith('noun.plural')),
  );

  const facts = new FactWriter();
  const entries = compileEntries(
    {
      home,
      foreign,
      names,
      passwordWords: rankPasswordWords(stems),
      generatorWords: new Set(home.flatMap(({ generatorList }) => generatorList)),
      groups,
    },
    facts,
  );
  const spelt = new Set([...stems.keys(), ...foreign.flatMap((ranking) => [...ranking.keys()])]);
  for (const [word, entry] of entries) {
    if (bestRankBits(entry) < SPELLING_REACH_BITS) spelt.add(word);
  }

  const about: About = {
    languages: [
      ...home.map(({ pairShare }) => ({
        choiceBits: 0,
        unlistedBits: -Math.log2(HOME_UNKNOWN_SHARE),
        pairShare,
      })),
      ...FOREIGN_LANGUAGES.map(({ unknownShare }) => ({
        choiceBits: Math.log2(FOREIGN_FACTOR),
        unlistedBits: -Math.log2(unknownShare),
        pairShare: 0,
      })),
    ].map((language, number) => ({ number, ...language })),
    generatorListBits: Math.log2(
      Math.min(...home.map(({ generatorList }) => generatorList.length)),
    ),
  };

  return joinSections({
    about: Uint32Array.from(Buffer.from(JSON.stringify(about))),
    words: writeWordGraph(entries),
    facts: facts.section(),
    passwords: writeFingerprints(
      Array.from(passwords, ([password, rank]) => ({
        key: textKey(password),
        value: Math.ceil(Math.log2(rank)),
      })),
    ),
    pairs: writeFingerprints([
      ...home.flatMap(({ grammar }) => grammar.pairs),
      ...groups.neighbours,
    ]),
    grammar: writeBitTable(home.flatMap(({ grammar }) => grammar.classGains)),
    spelling: writeSpelling(spelt),
  });
}
