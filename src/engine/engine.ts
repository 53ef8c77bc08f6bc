import type { CompatiblePolicy } from '../shared/policy';
import { completePolicy, hasEduroamPassword } from '../shared/policy-rules';
import type { CheckRequest, Verdict } from '../shared/verdict';
import { openLexicon } from './analysis/lexicon/lexicon';
import { createChecker, type Checker } from './check';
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
  const checker = createChecker(policy, openLexicon(data.lexicon));
  // Where eduroam takes the account password, there is one kind and no other to compare it with.
  const check: Checker = hasEduroamPassword(policy)
    ? checker
    : ({ password, user }) => checker({ password, kind: 'account', user });
  const fix = createFixer(policy, data.wordLists, data.random, check);
  return { check, fix, ...createGenerator(policy, data.wordLists, data.random, check) };
}
