import type { CharacterClass, Policy } from '../../shared/policy';
import { allowsCharacter } from '../../shared/policy-rules';
import type { Finding } from '../../shared/verdict';
import { isDigit, isLower, isUpper } from '../text/ascii';
import type { Subject } from './rule';

type BasicClass = Exclude<CharacterClass, 'digit-or-special'>;

/** In the order of reporting, whatever order the policy lists them in. */
const CLASS_RULES = [
  ['uppercase', 'no-uppercase', ['uppercase']],
  ['lowercase', 'no-lowercase', ['lowercase']],
  ['digit', 'no-digit', ['digit']],
  ['special', 'no-special', ['special']],
  ['digit-or-special', 'no-digit-or-special', ['digit', 'special']],
] as const;

export function classes({ policy, text }: Subject): Finding[] {
  const { required, minClasses } = policy.composition;
  const present = new Set(Array.from(text.characters, (character) => classOf(character, policy)));
  present.delete(undefined);

  const findings: Finding[] = [];
  for (const [name, code, metBy] of CLASS_RULES) {
    if (required.includes(name) && !metBy.some((one) => present.has(one))) findings.push({ code });
  }
  if (present.size < minClasses) findings.push({ code: 'too-few-classes' });
  return findings;
}

/** A character that the policy does not allow counts towards no class. */
function classOf(character: string, policy: Policy): BasicClass | undefined {
  const code = character.length === 1 ? character.charCodeAt(0) : 0;
  if (isLower(code)) return 'lowercase';
  if (isUpper(code)) return 'uppercase';
  if (isDigit(code)) return 'digit';
  if (!allowsCharacter(policy, character)) return undefined;
  if (/^\p{Ll}/u.test(character)) return 'lowercase';
  return /^[\p{Lu}\p{Lt}]/u.test(character) ? 'uppercase' : 'special';
}
