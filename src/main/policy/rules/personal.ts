import type { Finding, PersonalKind } from '../../../shared/verdict';
import { findInLeet, reverse, type Span } from '../text/search';
import { foldAccents, spellOutAccents } from '../text/seen';
import { findBirthDate, findPersonnummer, findPhone } from './personal-numbers';
import { bounded, type Subject } from './rule';

/** Active Directory's delimiters, and any other white space. */
const DELIMITERS = /[,.\-_#\s]+/;
const MIN_PART_LENGTH = 3;
/** Three letters backwards are mostly another word: `Per` is in `prepare`. */
const MIN_REVERSED_LENGTH = 4;
const MAX_PARTS = 500;

export function personal({ request: { user }, text: { lower } }: Subject): Finding[] {
  const personnummer = findPersonnummer(lower, user?.personnummer);
  if (!user) return found('personnummer', personnummer);
  return [
    ...found('name', findPart(lower, nameParts([user.name ?? '']))),
    ...found('personnummer', personnummer),
    ...found('birth-date', personnummer ? undefined : findBirthDate(lower, user.personnummer)),
    ...found('phone', findPhone(lower, user.phone)),
    ...found('word', findPart(lower, nameParts(user.words ?? []))),
  ];
}

/** Each part of the names, in each way that it can be written in a password, longest first. */
export function nameParts(names: readonly string[]): string[] {
  const parts = new Set<string>();
  for (const name of names.slice(0, MAX_PARTS)) {
    if (parts.size >= MAX_PARTS) break;
    for (const part of bounded(name).split(DELIMITERS)) {
      const folded = foldAccents(part);
      if (folded.length < MIN_PART_LENGTH) continue;
      parts.add(folded).add(spellOutAccents(part));
      // O'Brien is also Obrien and Brien.
      const pieces = folded.split(/['’()"]/);
      for (const piece of [pieces.join(''), ...pieces]) parts.add(piece);
    }
  }
  return [...parts]
    .filter((part) => part.length >= MIN_PART_LENGTH)
    .sort((a, b) => b.length - a.length);
}

function findPart(lower: string, parts: readonly string[]): Span | undefined {
  for (const part of parts) {
    if (part.length > lower.length) continue;
    const span =
      findInLeet(lower, part) ??
      (part.length >= MIN_REVERSED_LENGTH ? findInLeet(lower, reverse(part)) : undefined);
    if (span) return span;
  }
  return undefined;
}

function found(detail: PersonalKind, span: Span | undefined): Finding[] {
  return span ? [{ code: 'personal-info', detail, ...span }] : [];
}
