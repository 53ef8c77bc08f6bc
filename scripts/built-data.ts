import { readFileSync } from 'node:fs';
import { openLexicon, type Lexicon } from '../src/engine/analysis/lexicon/lexicon';
import type { WordLists } from '../src/engine/generate/passphrase';
import { LEXICON_FILE, wordListFile } from '../src/policy/engine-loader';
import { linesOf } from './lexicon/sources/packages';
import { fromRoot } from './paths';

/** Where `scripts/lexicon/build.ts` writes. */
export const DATA_DIRECTORY = fromRoot('out/data');

const read = (file: string): Buffer => readFileSync(fromRoot(DATA_DIRECTORY, file));

export const readLexicon = (): Lexicon => openLexicon(read(LEXICON_FILE));

export function readWordLists(): WordLists {
  return { sv: linesOf(read(wordListFile('sv'))), en: linesOf(read(wordListFile('en'))) };
}
