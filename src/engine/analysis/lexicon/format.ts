/**
 * The lexicon file is little-endian 32-bit words: a magic number, a checksum of all that follows,
 * the length of each section, then the sections. They are read in place, without parsing.
 */

const SECTION_NAMES = [
  'about',
  'words',
  'facts',
  'passwords',
  'wordBigrams',
  'classBigrams',
  'ngrams',
] as const;
export type Sections = Record<(typeof SECTION_NAMES)[number], Uint32Array>;

/** "JUL" and the version of the format. */
const MAGIC = 0x044c554a;
const CHECKED_FROM = 2;
const HEADER_LENGTH = CHECKED_FROM + SECTION_NAMES.length;

export class LexiconError extends Error {
  override name = 'LexiconError';
}

export function joinSections(sections: Sections): Uint8Array {
  const parts = SECTION_NAMES.map((name) => sections[name]);
  const file = new Uint32Array(parts.reduce((sum, part) => sum + part.length, HEADER_LENGTH));
  let offset = HEADER_LENGTH;
  parts.forEach((part, index) => {
    file[CHECKED_FROM + index] = part.length;
    file.set(part, offset);
    offset += part.length;
  });
  file.set([MAGIC, checksum(file)]);
  return new Uint8Array(file.buffer);
}

export function splitSections(bytes: Uint8Array): Sections {
  const aligned = bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes);
  const file = new Uint32Array(aligned.buffer, aligned.byteOffset, aligned.length >>> 2);
  if (file[0] !== MAGIC) throw new LexiconError('not a lexicon of this version');
  if (file[1] !== checksum(file)) throw new LexiconError('wrong checksum');

  let offset = HEADER_LENGTH;
  const entries = SECTION_NAMES.map((name, index) => {
    const start = offset;
    offset += file[CHECKED_FROM + index] ?? 0;
    return [name, file.subarray(start, offset)];
  });
  return Object.fromEntries(entries) as Sections;
}

/** A section that holds small signed numbers, four to a word. */
export function asBytes(section: Uint32Array): Int8Array {
  return new Int8Array(section.buffer, section.byteOffset, section.byteLength);
}

function checksum(file: Uint32Array): number {
  let sum = file.length;
  for (let at = CHECKED_FROM; at < file.length; at++) {
    sum = (Math.imul(sum, 31) + ((file[at] ?? 0) | 0)) | 0;
  }
  return sum >>> 0;
}
