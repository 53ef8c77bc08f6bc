import { writeDawg } from '../../src/engine/analysis/lexicon/dawg-writer';
import { bestRankBits } from '../../src/engine/analysis/lexicon/entry';
import { textKey } from '../../src/engine/analysis/lexicon/hash-table';
import { joinSections } from '../../src/engine/analysis/lexicon/format';
import type { LexiconLanguage } from '../../src/engine/analysis/lexicon/lexicon';
import { writeBitTable } from './sections/bit-table';
import { FactWriter } from './sections/facts';
import { writeHashTable } from './sections/hash-table';
import { compileGrammar } from './sections/grammar';
import { compileGroups } from './sections/groups';
import { writeNgrams } from './sections/ngrams';
import { compileEntries } from './sections/words';
import { rankPassphraseWords } from './sources/passphrase-lists';
import { findStems, rankPasswords, rankPasswordWords } from './sources/passwords';
import { englishVocabulary } from './vocabulary/english';
import { FOREIGN_LANGUAGES, rankForeignWords } from './vocabulary/foreign';
import { rankNames } from './vocabulary/names';
import { swedishVocabulary } from './vocabulary/swedish';

/** Rarer words are mostly Swedish inflections, which would dominate the character n-gram model. */
const NGRAM_MAX_RANK_BITS = 16.4;

export function compileLexicon(): Uint8Array {
  const passwords = rankPasswords();
  const stems = findStems(passwords);
  const names = rankNames();
  const home = [
    { code: 'sv', name: 'swedish', vocabulary: swedishVocabulary() } as const,
    { code: 'en', name: 'english', vocabulary: englishVocabulary(new Set(names.keys())) } as const,
  ].map((language, number) => ({
    ...language,
    grammar: compileGrammar(language.code, number, language.vocabulary),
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
      passphraseWords: rankPassphraseWords(),
      groups,
    },
    facts,
  );
  const ngramWords = new Set([
    ...stems.keys(),
    ...foreign.flatMap((ranking) => [...ranking.keys()]),
  ]);
  for (const [word, entry] of entries) {
    if (bestRankBits(entry) < NGRAM_MAX_RANK_BITS) ngramWords.add(word);
  }

  const languages: LexiconLanguage[] = [
    ...home.map(({ name }) => ({ name, hasGrammar: true })),
    ...FOREIGN_LANGUAGES.map(({ name = 'other' }) => ({ name, hasGrammar: false })),
  ].map((language, number) => ({ number, ...language }));

  return joinSections({
    about: Uint32Array.from(Buffer.from(JSON.stringify({ languages }))),
    words: writeDawg(entries),
    facts: facts.section(),
    passwords: writeHashTable(
      Array.from(passwords, ([password, rank]) => ({
        key: textKey(password),
        value: Math.ceil(Math.log2(rank)),
      })),
    ),
    wordBigrams: writeHashTable([
      ...home.flatMap(({ grammar }) => grammar.wordBigrams),
      ...groups.neighbours,
    ]),
    classBigrams: writeBitTable(home.flatMap(({ grammar }) => grammar.classGains)),
    ngrams: writeNgrams(ngramWords),
  });
}
