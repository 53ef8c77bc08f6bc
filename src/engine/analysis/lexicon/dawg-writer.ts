import { letterIndex } from '../../text/ascii';
import { ENDS_A_WORD, LINK, LINK_LETTER_SHIFT } from './dawg';
import type { Entry } from './entry';

/** Writes what `Dawg` reads. The words hold a-z only. */
export function writeDawg(entries: ReadonlyMap<string, Entry>): Uint32Array {
  const words = [...entries.keys()].sort();
  const section = [0];
  const offsetOfNode = new Map<string | number, number>();

  /** Writes the node under which `words[from]` to `words[to - 1]` share `depth` letters. */
  function writeNode(from: number, to: number, depth: number): number {
    const fields: number[] = [];
    let mask = 0;
    let letter = 0;
    let next = from;
    const shortest = words[from] ?? '';
    if (shortest.length === depth) {
      mask = ENDS_A_WORD;
      fields.push(entries.get(shortest) ?? 0);
      next++;
    }
    while (next < to) {
      const first = next;
      const code = words[first]?.charCodeAt(depth) ?? 0;
      while (next < to && words[next]?.charCodeAt(depth) === code) next++;
      letter = letterIndex(code);
      mask |= 1 << letter;
      fields.push(writeNode(first, next, depth + 1));
    }

    if (mask !== 1 << letter) return offsetOf(`${mask} ${fields.join()}`, [mask, ...fields]);
    const link = LINK | (letter << LINK_LETTER_SHIFT) | (fields[0] ?? 0);
    return offsetOf(link, [link]);
  }

  function offsetOf(key: string | number, node: readonly number[]): number {
    let offset = offsetOfNode.get(key);
    if (offset === undefined) {
      offset = section.length;
      offsetOfNode.set(key, offset);
      section.push(...node);
    }
    return offset;
  }

  section[0] = writeNode(0, words.length, 0);
  return Uint32Array.from(section);
}
