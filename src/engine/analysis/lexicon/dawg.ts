import { letterIndex } from '../../text/ascii';
import { UNKNOWN_WORD, type Entry } from './entry';

/**
 * A directed acyclic word graph: a trie whose equal branches are shared. A node is a mask of the
 * letters that lead on from it, the entry of the word that ends there if one does, and a child for
 * each letter. The first number of the section is the offset of the root, so no node is at 0.
 */
export const ENDS_A_WORD = 1 << 26;
export const NO_NODE = 0;

/** A node with one child and no entry is packed into one number: this flag, letter and child. */
export const LINK = 1 << 29;
export const LINK_LETTER_SHIFT = 24;
const LINK_CHILD = (1 << LINK_LETTER_SHIFT) - 1;

export class Dawg {
  readonly root: number;

  constructor(private readonly nodes: Uint32Array) {
    this.root = nodes[0] ?? NO_NODE;
  }

  /** `letter` is 0 for a, 25 for z. */
  child(node: number, letter: number): number {
    const head = this.nodes[node] ?? 0;
    if (head & LINK) {
      return (head ^ LINK) >> LINK_LETTER_SHIFT === letter ? head & LINK_CHILD : NO_NODE;
    }
    const bit = 1 << letter;
    if ((head & bit) === 0) return NO_NODE;
    return this.nodes[node + 1 + countBits(head & (ENDS_A_WORD | (bit - 1)))] ?? NO_NODE;
  }

  entry(node: number): Entry {
    const endsAWord = ((this.nodes[node] ?? 0) & (LINK | ENDS_A_WORD)) === ENDS_A_WORD;
    return endsAWord ? (this.nodes[node + 1] ?? 0) | 0 : UNKNOWN_WORD;
  }

  /** The entry of a word of a-z, or of that part of a text. */
  lookUp(word: string, start = 0, end = word.length): Entry {
    let node = this.root;
    for (let at = start; at < end && node !== NO_NODE; at++) {
      node = this.child(node, letterIndex(word.charCodeAt(at)));
    }
    return node === NO_NODE ? UNKNOWN_WORD : this.entry(node);
  }
}

export function countBits(mask: number): number {
  const pairs = mask - ((mask >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
