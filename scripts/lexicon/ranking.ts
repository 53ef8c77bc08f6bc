/** Words and their ranks, where 1 is the commonest. A word keeps the best rank it is offered. */
export class Ranking extends Map<string, number> {
  offer(word: string, rank: number): void {
    if (rank < (this.get(word) ?? Infinity)) this.set(word, rank);
  }
}

export interface Source {
  weight: number;
  /** The commonest first. */
  words: readonly string[];
}

/** Blends ranked lists by Zipf's law. Words that a password spells alike become one. */
export function rankByUse(
  sources: readonly Source[],
  spellingsOf: (word: string) => string[],
): Ranking {
  const shares = new Map<string, number>();
  for (const { weight, words } of sources) {
    words.forEach((word, index) => {
      for (const spelling of spellingsOf(word)) {
        if (!/^[a-z]+$/.test(spelling)) continue;
        shares.set(spelling, (shares.get(spelling) ?? 0) + weight / (index + 1));
      }
    });
  }
  const ranked = [...shares].sort(([, a], [, b]) => b - a);
  return new Ranking(ranked.map(([word], index) => [word, index + 1]));
}

/** To a power of two, so that more words share a row of facts and a branch of the DAWG. */
export function roundRank(rank: number): number {
  return 2 ** Math.round(Math.log2(rank));
}
