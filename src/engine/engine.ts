import type { CompatiblePolicy } from '../shared/policy';
import { completePolicy } from '../shared/policy-rules';
import type { CheckRequest, Verdict } from '../shared/verdict';
import { openLexicon } from './analysis/lexicon/lexicon';
import { createChecker } from './check';
import { createFixer, type Fixer } from './fix';
import type { RandomInteger } from './generate/draw';
import { createGenerator, type PasswordGenerator } from './generate/generator';
import type { WordLists } from './generate/passphrase';

export interface EngineData {
  lexicon: Uint8Array;
  wordLists: WordLists;
  random: RandomInteger;
}

export interface Engine extends PasswordGenerator {
  check(request: CheckRequest): Verdict;
  fix: Fixer;
}

/** @throws LexiconError if `data.lexicon` is damaged or was built for another version. */
export function createEngine(given: CompatiblePolicy, data: EngineData): Engine {
  const policy = completePolicy(given);
  const check = createChecker(policy, openLexicon(data.lexicon));
  const fix = createFixer(policy, data.wordLists, data.random, check);
  return { check, fix, ...createGenerator(policy, data.wordLists, data.random, check) };
}
