import { foldAccents, spellOutAccents } from '../../../src/engine/text/accents';
import { readClassTable } from '../grammar/tables';
import { Ranking, roundRank } from '../ranking';
import { createInflector, readStems } from '../sources/hunspell';
import { readCommonWords, readRows } from '../sources/packages';
import { classOfForm, guessClass } from './swedish-classes';
import { NAME, Vocabulary, type WordClass } from './vocabulary';

/** Another form of a ranked word is about this many times further down. */
const OTHER_FORM_FACTOR = 6;
/** Words with no ranked form at all. Short ones are the commoner. */
const UNRANKED_PER_LETTER = 7000;
const INFLECTED_FACTOR = 2;
/** Every noun has a genitive and most verbs a passive, but few of them are ever seen. */
const RARE_FORM_FACTOR = 4;
/** `paa` for `på` is rarer than `pa`, so only common words get that spelling too. */
const SPELT_OUT_FACTOR = 4;
const SPELT_OUT_UP_TO_RANK = 40_000;

interface Reading {
  rank: number;
  wordClass: WordClass;
  /** How common the word's other forms are, which decides between two words spelt alike. */
  support: number;
}

export function swedishVocabulary(): Vocabulary {
  const ranks = new Ranking(readCommonWords('swedish').map((word, index) => [word, index + 1]));
  for (const [rank, ...words] of readRows('vocabulary/written-sv.txt')) {
    for (const word of words) ranks.offer(word, Number(rank));
  }
  const readings = readDictionary(ranks);
  for (const [word, rank] of ranks) {
    // The ranks come from subtitles, where a word that the dictionary lacks is mostly a name.
    const guess = guessClass(word);
    const wordClass = readings.get(word)?.wordClass ?? (guess === 'noun.base' ? NAME : guess);
    readings.set(word, { rank, wordClass, support: 0 });
  }

  const table = readClassTable('sv');
  const vocabulary = new Vocabulary();
  for (const [word, reading] of readings) {
    const folded = foldAccents(word);
    const { rank } = reading;
    const wordClass = table.get(folded) ?? reading.wordClass;
    vocabulary.offer(folded, { rank, wordClass });
    if (folded !== word && rank <= SPELT_OUT_UP_TO_RANK) {
      vocabulary.offer(spellOutAccents(word), { rank: rank * SPELT_OUT_FACTOR, wordClass });
    }
  }
  return vocabulary;
}

function readDictionary(ranks: ReadonlyMap<string, number>): Map<string, Reading> {
  const inflect = createInflector();
  const readings = new Map<string, Reading>();
  for (const stem of readStems()) {
    const forms = inflect(stem);
    const rankedForms = [...new Set(forms.map(({ word }) => word.toLowerCase()))].filter((word) =>
      ranks.has(word),
    );
    // A short form often owes its rank to another word spelt alike, so the stem takes the median.
    const formRanks = rankedForms.map((word) => ranks.get(word) ?? NaN).sort((a, b) => a - b);
    const stemRank = Math.min(
      ranks.size + (formRanks[formRanks.length >> 1] ?? Infinity) * OTHER_FORM_FACTOR,
      ranks.size + stem.word.length * UNRANKED_PER_LETTER,
    );

    for (const form of forms) {
      const word = form.word.toLowerCase();
      const isRare = form.ending.endsWith('s');
      const factor = (form.flag ? INFLECTED_FACTOR : 1) * (isRare ? RARE_FORM_FACTOR : 1);
      const support = (rankedForms.length + 1) / factor ** 0.5;
      const rival = readings.get(word);
      readings.set(word, {
        rank: Math.min(roundRank(stemRank) * factor, rival?.rank ?? Infinity),
        wordClass: rival && rival.support >= support ? rival.wordClass : classOfForm(stem, form),
        support: Math.max(support, rival?.support ?? 0),
      });
    }
  }
  return readings;
}
