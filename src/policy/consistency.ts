// Faults that the schema cannot see, because each field is valid when taken alone.
import { parse as parseDomain } from 'tldts';
import { GeneratorError, type Engine } from '../engine';
import type { Policy, PolicyProblemCode } from '../shared/policy';
import {
  allowedSymbols,
  hasEduroamPassword,
  lengthLimits,
  requiresSymbol,
} from '../shared/policy-rules';
import { locate, type PolicyDocument } from './document';
import { PolicyRefusal } from './refusal';
import type { PolicyFile } from './schema';

const LONGEST_MONTH_DAYS = 31;

export interface PolicyDraft {
  policy: Policy;
  /** The fields that IT set, without the built-in values. */
  file: PolicyFile;
  document: PolicyDocument;
}

/** Points at the first of `fields` that IT set, since a built-in value is never at fault. */
function refusal(
  { file, document }: PolicyDraft,
  code: PolicyProblemCode,
  explanation: string,
  fields: string[],
): PolicyRefusal {
  const isSet = (path: string[]): boolean =>
    path.reduce<unknown>((group, name) => Reflect.get(Object(group), name), file) !== undefined;
  const path = fields.map((field) => field.split('.')).find(isSet);
  return new PolicyRefusal(code, explanation, path && locate(document, path));
}

export function refuseContradictions(draft: PolicyDraft): void {
  const { policy, file } = draft;
  const refuse = (explanation: string, ...fields: string[]): never => {
    throw refusal(draft, 'contradiction', explanation, fields);
  };

  const { separate, length, minLength, maxLength } = file.eduroam ?? {};
  const range = ['eduroam.minLength', 'eduroam.maxLength'];
  const hasRange = (minLength ?? maxLength) !== undefined;
  if (separate === false && (length !== undefined || hasRange)) {
    refuse(
      'With eduroam.separate false, eduroam takes the account password. Remove its lengths.',
      'eduroam.separate',
    );
  }
  if (length !== undefined && hasRange) {
    refuse('Give eduroam.length, or eduroam.minLength and eduroam.maxLength, not both.', ...range);
  }
  if (maxLength !== undefined && minLength === undefined) {
    refuse('eduroam.maxLength also needs eduroam.minLength.', ...range);
  }

  for (const kind of ['account', 'eduroam'] as const) {
    const { min, max } = lengthLimits(policy, kind);
    const [shortest, longest] = [`${kind}.minLength`, `${kind}.maxLength`];
    if (min > max)
      refuse(`${shortest} (${min}) is more than ${longest} (${max}).`, shortest, longest);
  }

  if (requiresSymbol(policy) && allowedSymbols(policy) === '') {
    refuse(
      'composition asks for a special character, but specialCharacters is empty.',
      'specialCharacters',
    );
  }

  const { noticeDays, maxAgeMonths } = policy.administrators;
  if (maxAgeMonths !== null && noticeDays > maxAgeMonths * LONGEST_MONTH_DAYS) {
    refuse(
      `administrators.noticeDays (${noticeDays}) is longer than ` +
        `administrators.maxAgeMonths (${maxAgeMonths}).`,
      'administrators.noticeDays',
      'administrators.maxAgeMonths',
    );
  }
}

/** With `ac.uk` among its domains, an organisation would own every other university's site. */
export function refusePublicSuffixes({ file, document }: PolicyDraft): void {
  const at = file.domains?.findIndex(
    (name) => parseDomain(name, { allowPrivateDomains: true }).publicSuffix === name,
  );
  if (at === undefined || at < 0) return;
  const location = locate(document, ['domains', at]);
  const explanation = `${location.field} is a public suffix, which many owners share. Give your own domain under it.`;
  throw new PolicyRefusal('wrong-value', explanation, location);
}

/** A policy counts as unsatisfiable when the generators, which stop after 500 draws, find nothing. */
export function refuseIfUnsatisfiable(draft: PolicyDraft, engine: Engine): void {
  const { policy } = draft;
  const trial = (kind: 'complex' | 'eduroam', name: string, limit: string): void => {
    try {
      engine.generate(engine.defaults(kind, 'en'));
    } catch (error) {
      if (!(error instanceof GeneratorError)) throw error;
      throw refusal(
        draft,
        'unsatisfiable',
        `No ${name} password can be made that meets this policy. Raise ${limit}, or ban fewer terms.`,
        [limit, 'bannedTerms'],
      );
    }
  };
  trial('complex', 'account', 'account.maxLength');
  if (!hasEduroamPassword(policy)) return;
  trial('eduroam', 'eduroam', 'length' in policy.eduroam ? 'eduroam.length' : 'eduroam.maxLength');
}
