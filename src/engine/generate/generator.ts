import type {
  Generated,
  GeneratorKind,
  GeneratorLimits,
  GeneratorOptions,
  Language,
  Range,
} from '../../shared/generator';
import type { Policy } from '../../shared/policy';
import { hasEduroamPassword, requiresSymbol } from '../../shared/policy-rules';
import type { CheckRequest, UserDetails } from '../../shared/verdict';
import type { Checker } from '../check';
import { characterRecipe, easySymbols, eduroamLength, lengthRange, symbolsFor } from './characters';
import { GeneratorError, requireInRange, type RandomInteger, type Recipe } from './draw';
import { passphraseRecipe, separatorsFor, wordRange, type WordLists } from './passphrase';
import { swapRecipe, type Passphrase } from './swap';

export interface GenerateContext {
  user?: UserDetails;
  otherPassword?: string;
}

export interface PasswordGenerator {
  /** @throws GeneratorError for options outside `limits()`, or if no draw passes the checker. */
  generate(options: GeneratorOptions, context?: GenerateContext): Generated;
  /**
   * Redraws the word at `position`, counted from 0. The entropy is reduced for every swap so far.
   * @throws GeneratorError if there is no such word, or if no other word passes the checker there.
   */
  swapWord(passphrase: Passphrase, position: number, context?: GenerateContext): Generated;
  defaults(kind: GeneratorKind, language: Language): GeneratorOptions;
  limits(): GeneratorLimits;
}

/** Even if only one draw in twenty passes, all of these fail less than once in 10^11 times. */
const MAX_DRAWS = 500;

export function createGenerator(
  policy: Policy,
  wordLists: WordLists,
  random: RandomInteger,
  check: Checker,
): PasswordGenerator {
  let knownLimits: GeneratorLimits | undefined;
  const limits = (): GeneratorLimits => (knownLimits ??= findLimits(policy, wordLists));

  // Counting a recipe's entropy costs more than a draw, and options rarely change between draws.
  let last: { key: string; recipe: Recipe } | undefined;
  function recipeFor(options: GeneratorOptions): Recipe {
    const key = JSON.stringify(options);
    if (last?.key !== key) last = { key, recipe: makeRecipe(options, policy, wordLists, limits()) };
    return last.recipe;
  }

  function drawUntilPassing(
    recipe: Recipe,
    kind: CheckRequest['kind'],
    { user, otherPassword }: GenerateContext = {},
  ): Generated {
    // Rejection sampling: repairing a failed draw would make some passwords likelier than others.
    for (let draws = 0; draws < MAX_DRAWS; draws++) {
      const password = recipe.draw(random);
      if (password !== undefined && check({ password, kind, user, otherPassword }).ok) {
        return { password, entropy: recipe.entropy };
      }
    }
    throw new GeneratorError(
      `None of ${MAX_DRAWS} draws met the policy together with the details given.`,
    );
  }

  return {
    limits,
    defaults: (kind, language) => defaultOptions(kind, language, policy, limits()),
    generate(options, context) {
      const kind = options.kind === 'eduroam' ? 'eduroam' : 'account';
      return drawUntilPassing(recipeFor(options), kind, context);
    },
    swapWord(passphrase, position, context) {
      const { options } = passphrase;
      const { entropy } = recipeFor(options);
      const recipe = swapRecipe(passphrase, position, wordLists[options.language], entropy);
      return drawUntilPassing(recipe, 'account', context);
    },
  };
}

function findLimits(policy: Policy, wordLists: WordLists): GeneratorLimits {
  const sv = wordRange(policy, wordLists.sv);
  const en = wordRange(policy, wordLists.en);
  return {
    length: lengthRange(policy),
    words: sv && en ? { sv, en } : null,
    separators: separatorsFor(policy),
    symbols: !requiresSymbol(policy) && symbolsFor(policy, false) !== '',
  };
}

function defaultOptions(
  kind: GeneratorKind,
  language: Language,
  policy: Policy,
  { length, words, separators }: GeneratorLimits,
): GeneratorOptions {
  const symbols = requiresSymbol(policy) || easySymbols(policy) !== '';
  switch (kind) {
    case 'complex':
      return { kind, length: length.initial, symbols, awkward: false };
    case 'eduroam':
      return { kind, symbols };
    case 'passphrase': {
      const count = words?.[language].initial ?? policy.passphrase.minWords;
      return { kind, language, words: count, separator: separators[0] ?? '' };
    }
  }
}

function makeRecipe(
  options: GeneratorOptions,
  policy: Policy,
  wordLists: WordLists,
  limits: GeneratorLimits,
): Recipe {
  if (options.kind === 'passphrase') {
    const { language, words, separator } = options;
    requireInRange('number of words', words, requireRoomForWords(limits)[language]);
    if (!limits.separators.includes(separator)) {
      throw new GeneratorError('That separator is not one that the policy allows.');
    }
    return passphraseRecipe(policy, wordLists[language], words, separator);
  }

  if (options.kind === 'complex') {
    requireInRange('length', options.length, limits.length);
    return characterRecipe(policy, options);
  }
  if (!hasEduroamPassword(policy)) {
    throw new GeneratorError('The policy has no separate eduroam password.');
  }
  return characterRecipe(policy, { ...options, length: eduroamLength(policy), awkward: false });
}

function requireRoomForWords({ words }: GeneratorLimits): Record<Language, Range> {
  if (words) return words;
  throw new GeneratorError("The policy's lengths leave no room for a passphrase.");
}
