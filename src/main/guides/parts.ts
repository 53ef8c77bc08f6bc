import type { Span } from '../../shared/span';

const WORD = /[A-Z]?[a-z]{2,}|[A-Z]{3,}(?![a-z])/g;
const MIN_WORDS = 4;
/** A random password holds chance runs of letters too, but they make up less of it. */
const MIN_SHARE_IN_WORDS = 0.7;
const WORDS_TO_A_PART = 2;
const CHARACTERS_TO_A_PART = 4;
/** Beyond this the parts grow instead, so that practice stays short. */
const MAX_PARTS = 4;

/** The parts to learn a password in: two words at a time, or else four characters. */
export function partsOf(password: string): Span[] {
  const words = Array.from(password.matchAll(WORD));
  const letters = words.reduce((sum, [word]) => sum + word.length, 0);
  const isPhrase = words.length >= MIN_WORDS && letters >= MIN_SHARE_IN_WORDS * password.length;
  const units = isPhrase ? words.map(({ index }) => index) : [...Array(password.length).keys()];
  const size = isPhrase ? WORDS_TO_A_PART : CHARACTERS_TO_A_PART;
  const count = Math.min(MAX_PARTS, Math.ceil(units.length / size));

  const startOf = (part: number): number =>
    part === 0 ? 0 : (units[Math.ceil((part * units.length) / count)] ?? password.length);
  return Array.from({ length: count }, (_, part) => {
    const end = startOf(part + 1);
    const endsInSeparator = isPhrase && part < count - 1 && /[\W_]/.test(password.charAt(end - 1));
    return { start: startOf(part), end: endsInSeparator ? end - 1 : end };
  });
}
