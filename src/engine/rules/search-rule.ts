import type { CheckRequest, Finding } from '../../shared/verdict';
import { foldAccents, spellOutAccents } from '../text/accents';
import type { NormalisedPassword } from '../text/normalise';
import type { Rule } from './rule';

/** Looks for something of the user's in a password, which is given in small letters. */
type Search = (lower: string, request: CheckRequest) => Finding[];

interface Spelling {
  lower: string;
  /** For each code unit of `lower`, the position of the password's character that it came from. */
  positions: number[];
}

/**
 * Makes a rule of a search. Where the policy allows spaces or other letters, those must not hide a
 * name, so the search also runs on other spellings: `Å sa` is read as `a sa`, `asa` and `aasa`.
 */
export function searchRule(search: Search): Rule {
  return ({ policy, request, text }) => {
    if (policy.characters === 'listed') return search(text.lower, request);

    const firstOfCause = new Map<string, Finding>();
    for (const { lower, positions } of spellingsOfPassword(text)) {
      for (const finding of search(lower, request)) {
        const cause = 'detail' in finding ? finding.detail : finding.code;
        if (!firstOfCause.has(cause)) firstOfCause.set(cause, relocate(finding, positions));
      }
    }
    return [...firstOfCause.values()];
  };
}

export function withoutBlanks(text: string): string {
  return text.replace(/[\s\p{Default_Ignorable_Code_Point}]/gu, '');
}

function spellingsOfPassword({ characters }: NormalisedPassword): Spelling[] {
  const folded = Array.from(characters, foldAccents);
  const speltOut = Array.from(characters, spellOutAccents);
  const spellings = [folded, folded.map(withoutBlanks), speltOut.map(withoutBlanks)].map(
    (parts) => ({
      lower: parts.join(''),
      positions: parts.flatMap((part, position) => Array<number>(part.length).fill(position)),
    }),
  );
  return spellings.filter(({ lower }, at) => lower !== spellings[at - 1]?.lower);
}

function relocate(finding: Finding, positions: number[]): Finding {
  const { start = 0, end = positions.length } = finding;
  return { ...finding, start: positions[start] ?? 0, end: (positions[end - 1] ?? 0) + 1 };
}
