/** Words and their ranks, where 1 is the commonest. A word keeps the best rank it is offered. */
export class Ranking extends Map<string, number> {
  offer(word: string, rank: number): void {
    if (rank < (this.get(word) ?? Infinity)) this.set(word, rank);
  }
}
