/** What `import 'ju-password-helper'` gives. It needs no Electron, keychain or network. */
import { resolve } from 'node:path';
import type * as z from 'zod';
import { BUILT_IN_POLICY } from '../policy/built-in';
import { createEngineLoader, type EngineLoader } from '../policy/engine-loader';
import { interpretPolicy, policyFromObject } from '../policy/interpreter';
import { parsePolicyFile } from '../policy/json';
import { PolicyRefusal } from '../policy/refusal';
import type { Policy } from '../shared/policy';
import { checkPassword, type EngineWithPolicy } from './check-result';
import { generatePassword } from './generate-password';
import { checkInput, generateInput, optionsInput, readInput } from './input';
import type { CheckInput, CheckResult, GenerateInput, Options, PasswordHelper } from './types';

export type * from './types';

/** The policy is faulty, or no password of the wanted kind can meet it. The message says why. */
export class PolicyError extends Error {
  override name = 'PolicyError';
}

/**
 * Gives `check` and `generate` for another policy or language. Call it once and keep the result,
 * since each call loads its own copy of the word data.
 * @throws PolicyError if the policy is faulty.
 */
export function configure(options: Options = {}): PasswordHelper {
  const { policy: given, language = 'en' } = readArgument(optionsInput, options);
  const engineFor = createEngineLoader(resolve(import.meta.dirname, '../data'));
  const policy = given === undefined ? BUILT_IN_POLICY : readPolicy(given, engineFor);
  const engineWithPolicy = (): EngineWithPolicy => ({ engine: engineFor(policy), policy });

  return {
    check(input) {
      const { kind = 'account', ...request } = readArgument(checkInput, input);
      return checkPassword({ ...request, kind }, engineWithPolicy(), language).result;
    },
    generate(input = {}) {
      const wanted = readArgument(generateInput, input);
      const generated = generatePassword(
        { ...wanted, kind: wanted.kind ?? 'complex', language: wanted.language ?? language },
        engineWithPolicy(),
      );
      if (!generated.ok) throw new PolicyError(generated.fault);
      return generated.value;
    },
  };
}

const builtIn = configure();

/**
 * Judges a password under the built-in policy. The first call loads the word data.
 * @throws TypeError for an unknown field, or a detail that cannot be checked. No error quotes the input.
 */
export function check(input: CheckInput): CheckResult {
  return builtIn.check(input);
}

/**
 * Makes a password that passes `check`, from the operating system's random source.
 * @throws TypeError for an unknown field or kind.
 */
export function generate(input?: GenerateInput): string {
  return builtIn.generate(input);
}

function readArgument<Value>(schema: z.ZodType<Value>, argument: unknown): Value {
  const read = readInput(schema, argument, 'the argument');
  if (!read.ok) throw new TypeError(`ju-password-helper: ${read.fault}.`);
  return read.value;
}

function readPolicy(given: unknown, engineFor: EngineLoader): Policy {
  try {
    return typeof given === 'string'
      ? interpretPolicy(parsePolicyFile(Buffer.from(given)), engineFor)
      : policyFromObject(given, engineFor);
  } catch (error) {
    if (!(error instanceof PolicyRefusal)) throw error;
    throw new PolicyError(`The policy was refused. ${error.problem.message}`, { cause: error });
  }
}
