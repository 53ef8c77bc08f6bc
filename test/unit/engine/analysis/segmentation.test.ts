import fc from 'fast-check';
import { expect, test } from 'vitest';
import { costIndex } from '../../../../src/engine/analysis/alphabets';
import { buildLattice } from '../../../../src/engine/analysis/lattice';
import { createMatch } from '../../../../src/engine/analysis/match';
import { MixedCosts } from '../../../../src/engine/analysis/mixed-reading';
import { cheapestSegmentation, type Costs } from '../../../../src/engine/analysis/segmentation';
import { model, textOf } from './model';

const password = fc.string({
  unit: fc.constantFrom('Sommar', 'the', 'qwer', '2024', 'abc', '-', '!', 'x', 'Q', '7', 'å', '🙂'),
  maxLength: 6,
});

/** Tries every match and every run from each position, with no open runs to get wrong. */
function cheapestByTrying(typed: string): number {
  const text = textOf(typed);
  const lattice = buildLattice(text, model);
  const costs = new MixedCosts(text, model.weights);
  const from = Array.from({ length: text.length + 1 }, () => 0);
  for (let start = text.length - 1; start >= 0; start--) {
    const options = (lattice[start] ?? []).map((match) => costs.ofMatch(match) + from[match.end]!);
    for (const { kind, prior, costs: characterCosts } of model.alphabets) {
      let cost = start === 0 ? prior : costs.penalty(kind, start);
      for (let at = start; at < text.length; at++) {
        cost += characterCosts[costIndex((at === 0 ? text.lower : text.plain).charCodeAt(at))]!;
        options.push(cost + from[at + 1]!);
      }
    }
    from[start] = Math.min(...options);
  }
  return from[0]!;
}

test('the mixed reading is the cheapest there is, and its segments cover the password', () => {
  const property = fc.property(password, (typed) => {
    const text = textOf(typed);
    const costs = new MixedCosts(text, model.weights);
    const { segments, cost } = cheapestSegmentation(
      text,
      buildLattice(text, model),
      model.alphabets,
      costs,
    );
    expect(cost).toBeCloseTo(cheapestByTrying(typed));
    expect(segments.reduce((sum, segment) => sum + segment.cost, 0)).toBeCloseTo(cost);
    const edges = [0, ...segments.map(({ match }) => match.end)];
    expect([...segments.map(({ match }) => match.start), text.length]).toEqual(edges);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  [1, 11],
  [2, 3],
])(
  'a beam of %i finds a path of %i bits where a dearer word makes the next one cheap',
  (beamWidth, cost) => {
    const [cheap, dear, next] = [
      createMatch('word', 0, 2, 1),
      createMatch('word', 0, 2, 2),
      createMatch('word', 2, 4, 10),
    ];
    const costs: Costs = {
      ofMatch: (match, lastWord) => (lastWord === dear ? 1 : match.cost),
      penalty: () => Infinity,
      finalRunDiscount: 0,
      beamWidth,
    };
    const lattice = [[cheap, dear], undefined, [next], undefined];
    expect(cheapestSegmentation(textOf('abcd'), lattice, model.alphabets, costs).cost).toBe(cost);
  },
);
