/**
 * A table from keys to small numbers that keeps only a fingerprint of each key. One hash picks a
 * bucket and another is the fingerprint. The section is the number of buckets, where each bucket
 * starts and the last one ends, and then the slots: 27 bits of fingerprint above 5 of value.
 */
export const VALUE_BITS = 5;
export const MAX_VALUE = (1 << VALUE_BITS) - 1;
/** So a key that is absent is taken for present about 8 times in 2^27. */
export const KEYS_PER_BUCKET = 8;

export interface Key {
  bucket: number;
  fingerprint: number;
}

export class FingerprintTable {
  constructor(private readonly section: Uint32Array) {}

  get({ bucket, fingerprint }: Key): number | undefined {
    const { section } = this;
    const index = 1 + (bucket % (section[0] ?? 1));
    const end = section[index + 1] ?? 0;
    for (let at = section[index] ?? 0; at < end; at++) {
      const slot = section[at] ?? 0;
      if (slot >>> VALUE_BITS === fingerprint) return slot & MAX_VALUE;
    }
    return undefined;
  }
}

export const EMPTY_HASH = 0x011c9dc5;

/** FNV-1a, a character at a time so that a walk through the word graph can carry it along. */
export function extendHash(hash: number, code: number): number {
  return Math.imul(hash ^ code, 0x01000193);
}

export function hashOf(word: string): number {
  let hash = EMPTY_HASH;
  for (let at = 0; at < word.length; at++) hash = extendHash(hash, word.charCodeAt(at));
  return hash;
}

export function textKey(text: string): Key {
  let second = text.length;
  for (let at = 0; at < text.length; at++) second = scramble(second + text.charCodeAt(at));
  return pairKey(hashOf(text), second);
}

export function pairKey(first: number, second: number): Key {
  const mixed = scramble(first);
  return {
    bucket: scramble(mixed + second) >>> 2,
    fingerprint: scramble(mixed ^ scramble(second)) >>> VALUE_BITS,
  };
}

function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
