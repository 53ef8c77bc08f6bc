import type { Policy } from '../../shared/policy';
import { allowedSymbols, allowsCharacter } from '../../shared/policy-rules';
import type { Span } from '../../shared/span';
import type { Caution, CharacterKind, Finding } from '../../shared/verdict';
import type { NormalisedPassword } from '../text/normalise';
import type { Subject } from './rule';

const WHITE_SPACE = /^\s+$/;
const DEAD_KEYS = ['^', '`', '~'];

/** The first pattern that matches gives the kind. With no match, it is a symbol. */
const KINDS: [CharacterKind, RegExp][] = [
  ['space', /^ $/],
  ['swedish-letter', /^[åäöÅÄÖ]$/],
  ['curly-quote', /^[‘’‚‛“”„‟′″´«»‹›]/],
  ['long-dash', /^[\u2010-\u2015\u2212]/],
  ['emoji', /\p{Emoji_Presentation}|\p{Emoji}\uFE0F|\u20E3/u],
  // Not anchored: a zero-width joiner is part of the character before it, which looks ordinary.
  ['invisible', /[\p{Z}\p{Cc}\p{Cs}\p{Default_Ignorable_Code_Point}]/u],
  ['other-letter', /^\p{L}/u],
];

/** One finding for each kind of character, at the first run of that kind. */
export function alphabet({ policy, text }: Subject): Finding[] {
  const findings = edgeSpace(text, policy);
  const { start, end } = withoutEdgeSpace(text, policy);
  const firstOfKind = new Map<CharacterKind, Finding>();

  for (let at = start; at < end; at++) {
    const character = text.characters[at] ?? '';
    if (allowsCharacter(policy, character)) continue;
    const detail = KINDS.find(([, pattern]) => pattern.test(character))?.[0] ?? 'symbol';
    const first = firstOfKind.get(detail);
    if (first === undefined) {
      firstOfKind.set(detail, { code: 'character-not-allowed', detail, start: at, end: at + 1 });
    } else if (first.end === at) {
      first.end++;
    }
  }
  return [...findings, ...firstOfKind.values()];
}

/** White space at either end that the policy does not allow, as a careless paste leaves. */
export function edgeSpace(text: NormalisedPassword, policy: Policy): Finding[] {
  const { start, end } = withoutEdgeSpace(text, policy);
  const { length } = text.characters;
  const cause = { code: 'character-not-allowed', detail: 'edge-space' } as const;
  if (start > 0) return [{ ...cause, start: 0, end: start }];
  return end < length ? [{ ...cause, start: end, end: length }] : [];
}

export function cautionsFor({ policy, text }: Subject): Caution[] {
  const isUsed = (key: string): boolean =>
    text.plain.includes(key) && allowedSymbols(policy).includes(key);
  return DEAD_KEYS.some(isUsed) ? ['dead-keys'] : [];
}

function withoutEdgeSpace({ characters }: NormalisedPassword, policy: Policy): Span {
  const isStray = (character = ''): boolean =>
    WHITE_SPACE.test(character) && !allowsCharacter(policy, character);
  let start = 0;
  let end = characters.length;
  while (start < end && isStray(characters[start])) start++;
  while (start < end && isStray(characters[end - 1])) end--;
  return { start, end };
}
