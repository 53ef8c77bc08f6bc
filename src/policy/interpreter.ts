import type { Policy } from '../shared/policy';
import { decodeText } from '../shared/text-encoding';
import { GeneratorError, type Engine } from '../engine';
import type { EngineLoader } from './engine-loader';
import { readFields } from './fields';
import { parseJson, type JsonDocument } from './json';
import { refuseUnfitNetwork } from './network';
import { overlay } from './overlay';
import { PolicyRefusal, type FieldLocation } from './refusal';

const LONGEST_MONTH_DAYS = 31;

/** Turns a file's bytes into a policy that can be met, or throws a `PolicyRefusal`. */
export function interpretPolicy(bytes: Uint8Array, engineFor: EngineLoader): Policy {
  const text = decodeText(bytes);
  if (text === undefined) {
    throw new PolicyRefusal('not-json', 'The file is UTF-32 or not text. Save it as UTF-8.');
  }
  const document = parseJson(text);
  const policy = overlay(readFields(document));
  refuseContradictions(policy, document);
  refuseUnfitNetwork(policy.wifi, document);
  refuseIfUnsatisfiable(document, engineFor(policy));
  return policy;
}

/** The first of these fields that the file sets: a built-in value is never the one at fault. */
function blame({ locate }: JsonDocument, ...fields: string[]): FieldLocation | undefined {
  return fields.map((field) => locate(field.split('.'))).find(({ line }) => line !== undefined);
}

function refuseContradictions(policy: Policy, document: JsonDocument): void {
  const { minLength, maxLength } = policy.account;
  const { noticeDays, maxAgeMonths } = policy.administrators;
  if (minLength > maxLength) {
    throw new PolicyRefusal(
      'contradiction',
      `account.minLength (${minLength}) is more than account.maxLength (${maxLength}).`,
      blame(document, 'account.minLength', 'account.maxLength'),
    );
  }
  if (maxAgeMonths !== null && noticeDays > maxAgeMonths * LONGEST_MONTH_DAYS) {
    throw new PolicyRefusal(
      'contradiction',
      `administrators.noticeDays (${noticeDays}) is longer than ` +
        `administrators.maxAgeMonths (${maxAgeMonths}).`,
      blame(document, 'administrators.noticeDays', 'administrators.maxAgeMonths'),
    );
  }
}

/** The generators give up after a bounded number of draws, which makes them the practical test. */
function refuseIfUnsatisfiable(document: JsonDocument, engine: Engine): void {
  const trials = [
    { kind: 'complex', what: 'account password', limit: 'account.maxLength' },
    { kind: 'eduroam', what: 'eduroam password', limit: 'eduroam.length' },
  ] as const;
  for (const { kind, what, limit } of trials) {
    try {
      engine.generate(engine.defaults(kind, 'en'));
    } catch (error) {
      if (!(error instanceof GeneratorError)) throw error;
      throw new PolicyRefusal(
        'unsatisfiable',
        `No ${what} can be made that meets this policy. Raise ${limit}, or ban fewer terms.`,
        blame(document, limit, 'bannedTerms'),
      );
    }
  }
}
