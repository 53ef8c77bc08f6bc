import { randomInt } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Language } from '../shared/generator';
import type { Policy } from '../shared/policy';
import { createEngine, LexiconError, type Engine } from '../engine';
import { EngineDataError } from './engine-data-error';

export const LEXICON_FILE = 'lexicon.bin';

export function wordListFile(language: Language): string {
  return `words-${language}.txt`;
}

/** Fewer words than this can only be a file that was cut short, and would weaken passphrases. */
const MIN_WORDS = 2000;
const WORD_LIST = /^(?:[a-z]+\n)+$/;

/** @throws EngineDataError if a file in `dataDirectory` is missing or damaged. */
export function loadEngine(policy: Policy, dataDirectory: string): Engine {
  const lexiconPath = join(dataDirectory, LEXICON_FILE);
  const lexicon = read(lexiconPath);
  const wordLists = {
    sv: readWordList(join(dataDirectory, wordListFile('sv'))),
    en: readWordList(join(dataDirectory, wordListFile('en'))),
  };
  try {
    return createEngine(policy, { lexicon, wordLists, random: (bound) => randomInt(bound) });
  } catch (error) {
    if (!(error instanceof LexiconError)) throw error;
    throw new EngineDataError(lexiconPath, `is damaged (${error.message})`, error);
  }
}

export type EngineLoader = (policy: Policy) => Engine;

/** Keeps the last engine, so that the one that validated a policy is reused to apply it. */
export function createEngineLoader(dataDirectory: string): EngineLoader {
  let last: { policy: Policy; engine: Engine } | undefined;
  return (policy) => {
    if (last?.policy !== policy) last = { policy, engine: loadEngine(policy, dataDirectory) };
    return last.engine;
  };
}

function readWordList(path: string): string[] {
  const text = read(path).toString('latin1');
  const words = text.trimEnd().split('\n');
  const isAscending = words.every((word, at) => word > (words[at - 1] ?? ''));
  if (!WORD_LIST.test(text) || words.length < MIN_WORDS || !isAscending) {
    throw new EngineDataError(path, 'is damaged (not a whole, sorted list of different words)');
  }
  return words;
}

function read(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new EngineDataError(path, 'is missing or cannot be read', error);
  }
}
