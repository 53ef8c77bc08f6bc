import { isLetter } from '../text/ascii';
import { spellingsOf } from '../text/accents';
import type { Span } from '../../shared/span';
import { findInLeet, reverse } from '../text/search';
import { bounded } from './rule';

/** Active Directory's delimiters, and any other white space or dash. */
const DELIMITERS = /[,._#\s\p{Pd}−]+/u;
/** Apostrophes and the like. Some count as letters in Unicode, as modifiers or as clicks. */
const INNER_MARKS = /(?:[^\p{L}\p{M}\p{N}\p{Cf}·]|[\p{Lm}ǀ-ǃɂꞌ])+/u;
const INNER_CAPITAL = /(?<=\p{Ll})(?=\p{Lu})/u;
const MIN_PART_LENGTH = 3;
/** A shorter name is not looked for backwards, as ordinary words hold it: `Per` is in `prepare`. */
const MIN_REVERSED_LENGTH = 4;
/** More short parts than this are no name, and their pairs would match by chance. */
const MAX_PARTS_IN_SEQUENCE = 4;
/** Room for a year between two parts. */
const MAX_GAP = 4;

/** `name`, also from `name@ju.se` and `DOMAIN\name`. */
export function withoutDomain(given: string): string {
  return bounded(given)
    .trim()
    .replace(/^\S*\\(?=.)/, '')
    .replace(/@[\p{L}\d-]+\.\S+/gu, '');
}

/** Each part of the names, in each way that it can be written in a password, longest first. */
export function nameParts(names: readonly string[]): string[] {
  const written = [...new Set(names.flatMap(partsOf))];
  // O'Brien is also Obrien and Brien, and AnnaBerg is also Anna and Berg.
  const subparts = written.flatMap((part) => [
    part,
    subpartsOf(part).join(''),
    ...subpartsOf(part),
  ]);
  const spellings = [...new Set(subparts)].map(spellingsOf);
  const parts = new Set(spellings.filter((ways) => !isShort(ways)).flat());
  return [...parts].sort((a, b) => b.length - a.length);
}

/** Where the password holds a part of one of the names, or its short parts one after another. */
export function findName(lower: string, names: readonly string[]): Span | undefined {
  for (const part of nameParts(names)) {
    const span =
      findInLeet(lower, part) ??
      (part.length >= MIN_REVERSED_LENGTH ? findInLeet(lower, reverse(part)) : undefined);
    if (span) return span;
  }
  for (const sequence of names.flatMap(shortPartSequences)) {
    for (let start = 0; start < lower.length; start++) {
      const end = endOfSequence(lower, start, sequence);
      if (end !== undefined) return { start, end };
    }
  }
  return undefined;
}

function partsOf(name: string): string[] {
  return withoutDomain(name).split(DELIMITERS);
}

function subpartsOf(part: string): string[] {
  return part.split(INNER_MARKS).flatMap((subpart) => subpart.split(INNER_CAPITAL));
}

/** Goes by the plain spelling, so that `Öz` is short although `oez` is not. */
function isShort([plain = '']: readonly string[]): boolean {
  return plain.length < MIN_PART_LENGTH;
}

/**
 * Parts such as `Bo` and `Ek` are too short to look for alone, so they are looked for together, in
 * either order. Each part of a sequence is a list of its spellings.
 */
function shortPartSequences(name: string): string[][][] {
  const parts = partsOf(name).flatMap(subpartsOf).filter(Boolean);
  const short = parts.map(spellingsOf).filter(isShort);
  if (short.length < 2 || short.length > MAX_PARTS_IN_SEQUENCE) return [];

  const isWholeName = short.length === parts.length;
  const pairs = short.flatMap((one, at) => short.toSpliced(at, 1).map((other) => [one, other]));
  const familyNameFirst = [...short.slice(-1), ...short.slice(0, -1)];
  return [short, familyNameFirst, ...pairs].filter((sequence) => {
    const letters = sequence.map(([plain]) => plain).join('').length;
    // Three letters match by chance too often, so they count only when they are the whole name.
    return letters >= MIN_PART_LENGTH + (isWholeName && sequence.length === short.length ? 0 : 1);
  });
}

/** Where the sequence ends, if it starts here. Digits and symbols may stand between its parts. */
function endOfSequence(
  lower: string,
  start: number,
  sequence: readonly string[][],
): number | undefined {
  for (const spelling of sequence[0] ?? []) {
    const end = start + spelling.length;
    if (!findInLeet(lower.slice(start, end), spelling)) continue;
    if (sequence.length === 1) return end;
    for (let next = end; next <= end + MAX_GAP; next++) {
      const sequenceEnd = endOfSequence(lower, next, sequence.slice(1));
      if (sequenceEnd !== undefined) return sequenceEnd;
      if (isLetter(lower.charCodeAt(next))) break;
    }
  }
  return undefined;
}
