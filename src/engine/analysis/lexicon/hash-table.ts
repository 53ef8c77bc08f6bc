/**
 * A table from keys to small numbers that stores no keys. One hash of a key picks a bucket, and
 * another is the tag that tells it from the others there. The section holds the number of buckets,
 * the offset of each bucket and of the end, and then the slots: 27 bits of tag above 5 of value.
 */
export const VALUE_BITS = 5;
export const MAX_VALUE = (1 << VALUE_BITS) - 1;
/** With this load, an absent key is taken for present about 8 times in 2^27. */
export const KEYS_PER_BUCKET = 8;

/** Two independent 32-bit hashes. */
export type Key = readonly [first: number, second: number];

export class HashTable {
  constructor(private readonly section: Uint32Array) {}

  get(first: number, second: number): number | undefined {
    const { section } = this;
    const index = 1 + bucketOf(first, second, section[0] ?? 1);
    const tag = tagOf(first, second);
    const end = section[index + 1] ?? 0;
    for (let at = section[index] ?? 0; at < end; at++) {
      const slot = section[at] ?? 0;
      if (slot >>> VALUE_BITS === tag) return slot & MAX_VALUE;
    }
    return undefined;
  }
}

export const bucketOf = (first: number, second: number, bucketCount: number): number =>
  (mix(mix(first) + second) >>> 2) % bucketCount;
export const tagOf = (first: number, second: number): number =>
  mix(mix(first) ^ mix(second)) >>> VALUE_BITS;

export const EMPTY_HASH = 0x011c9dc5;

/** FNV-1a, one character at a time, so that a matcher can hash a word while it reads it. */
export const extendHash = (hash: number, code: number): number =>
  Math.imul(hash ^ code, 0x01000193);
/** The second hash of a text's key, which also starts from `EMPTY_HASH`. */
export const extendSecondHash = (hash: number, code: number): number => mix(hash + code);

export function hashOf(text: string, start = 0, end = text.length): number {
  let hash = EMPTY_HASH;
  for (let at = start; at < end; at++) hash = extendHash(hash, text.charCodeAt(at));
  return hash;
}

export function textKey(text: string): Key {
  let second = EMPTY_HASH;
  for (let at = 0; at < text.length; at++) second = extendSecondHash(second, text.charCodeAt(at));
  return [hashOf(text), second];
}

/** MurmurHash3's finaliser. */
function mix(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
