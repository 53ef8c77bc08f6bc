import { charactersOf } from '../../../shared/spelling';
import type { Span } from '../../../shared/span';

const PARTS = 3;
const WORD = /\p{Lu}?\p{Ll}{2,}|\p{Lu}{3,}(?!\p{Ll})/gu;
const MIN_WORDS = 4;
/** A random password holds chance runs of letters too, but they make up less of it. */
const MIN_SHARE_IN_WORDS = 0.7;

export interface Round {
  /** Counted from 1. Null for the last round, which asks for the whole password. */
  part: number | null;
  parts: number;
  span: Span;
  text: string;
}

/** Practice is each part in turn, and then the whole. `index` counts the rounds from 0. */
export function roundOf(password: string, index: number): Round {
  const characters = charactersOf(password);
  const parts = partsOf(password);
  const span = parts[index] ?? { start: 0, end: characters.length };
  const text = characters.slice(span.start, span.end).join('');
  return { part: index < parts.length ? index + 1 : null, parts: parts.length, span, text };
}

/** Three parts of about the same size. A passphrase is cut between its words. */
export function partsOf(password: string): Span[] {
  const text = password.normalize('NFC');
  const characters = charactersOf(text);
  const words = Array.from(text.matchAll(WORD));
  const letters = words.reduce((sum, [word]) => sum + word.length, 0);
  const isPhrase = words.length >= MIN_WORDS && letters >= MIN_SHARE_IN_WORDS * text.length;
  const cuts = isPhrase
    ? words.map(({ index }) => charactersOf(text.slice(0, index)).length)
    : [...characters.keys()];
  const startOf = (part: number): number =>
    part === 0 ? 0 : (cuts[Math.ceil((part * cuts.length) / PARTS)] ?? characters.length);

  return Array.from({ length: PARTS }, (_, part) => {
    let [start, end] = [startOf(part), startOf(part + 1)];
    const isSeparator = /^[^\p{L}\p{N}]$/u.test(characters[end - 1] ?? '');
    if (isPhrase && part < PARTS - 1 && isSeparator) end -= 1;
    // A space at the edge of a hint cannot be seen.
    while (start < end && !characters[start]?.trim()) start += 1;
    while (start < end && !characters[end - 1]?.trim()) end -= 1;
    return { start, end };
  }).filter(({ start, end }) => start < end);
}
