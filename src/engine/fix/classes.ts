import type { Fix, FixChange } from '../../shared/fix';
import type { Policy } from '../../shared/policy';
import type { Finding, FindingCode } from '../../shared/verdict';
import { PLAIN_DIGITS } from '../generate/characters';
import { pick, type RandomInteger } from '../generate/draw';
import { randomSymbol } from './characters';

type ClassChange = Extract<FixChange, 'uppercase' | 'lowercase' | 'digit' | 'special'>;

const CURES: Partial<Record<FindingCode, ClassChange>> = {
  'no-uppercase': 'uppercase',
  'no-lowercase': 'lowercase',
  'no-digit': 'digit',
  'no-digit-or-special': 'digit',
  'no-special': 'special',
};

/** For a policy that asks for any few classes: the least intrusive change comes first. */
const CLASSES: [ClassChange, RegExp][] = [
  ['uppercase', /\p{Lu}/u],
  ['lowercase', /\p{Ll}/u],
  ['digit', /\d/],
  ['special', /[^\p{L}\d]/u],
];

const PLAIN_LETTERS = 'abcdefghjkmnpqrstuvwxyz';

interface Context {
  policy: Policy;
  maxLength: number;
  random: RandomInteger;
}

/** Gives the password the class of character that `fault` asks for, by changing one character. */
export function addClass(password: string, fault: Finding, context: Context): Fix | null {
  const change = CURES[fault.code] ?? CLASSES.find(([, pattern]) => !pattern.test(password))?.[0];
  if (!change) return null;
  const changed =
    switchCase(password, change) ?? append(password, randomOf(change, context), context);
  return { password: changed, changes: [change] };
}

/** Needs two letters of the other case, so that one of those is left. */
function switchCase(password: string, change: ClassChange): string | null {
  if (change === 'uppercase' && /[a-z].*[a-z]/.test(password))
    return password.replace(/[a-z]/, (first) => first.toUpperCase());
  if (change === 'lowercase' && /[A-Z].*[A-Z]/.test(password))
    return password.replace(/[A-Z](?=[^A-Z]*$)/, (last) => last.toLowerCase());
  return null;
}

function randomOf(change: ClassChange, { policy, random }: Context): string {
  if (change === 'special') return randomSymbol(policy, random);
  if (change === 'digit') return pick(PLAIN_DIGITS, random);
  const letter = pick(PLAIN_LETTERS, random);
  return change === 'uppercase' ? letter.toUpperCase() : letter;
}

/** At the maximum length, the new character replaces the last one whose class occurs twice. */
function append(password: string, added: string, { maxLength }: Context): string {
  const characters = Array.from(password);
  if (characters.length < maxLength) return password + added;
  const classes = characters.map((one) => CLASSES.findIndex(([, pattern]) => pattern.test(one)));
  const spare = classes.findLastIndex((kind, at) => classes.indexOf(kind) < at);
  return characters.with(spare, added).join('');
}
