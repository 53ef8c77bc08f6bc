import { expect, it } from 'vitest';
import { draw, judge, swapWord } from '../../../../src/main/guides/draw';
import { Secret } from '../../../../src/main/secrets/secret';
import { newWorld } from './world';

function setUp() {
  const engine = newWorld().engine();
  const first = draw(engine, engine.defaults('passphrase', 'en'), {})!;
  return { engine, first };
}
const wordsOf = (secret: Secret) => secret.reveal().match(/[A-Za-z]+/g)!;

it('swaps the one word, and never shows more strength than the swaps have left', () => {
  const { engine, first } = setUp();
  let last = first;
  for (const position of [2, 2, 0, 5]) {
    const next = swapWord(engine, last.secret, position, {})!;
    const before = wordsOf(last.secret);
    const changed = wordsOf(next.secret).flatMap((word, at) => (word === before[at] ? [] : at));
    expect(changed).toEqual([position]);
    expect(next.entropy).toBeLessThan(last.entropy);
    expect(next.verdict.ok).toBe(true);
    expect(next.verdict.bits).toBeLessThanOrEqual(next.entropy);
    last = next;
  }
});

it('still charges for a swap when the passphrase is judged again', () => {
  const { engine, first } = setUp();
  const { secret, verdict } = swapWord(engine, first.secret, 1, {})!;
  const asTyped = judge(engine, new Secret(secret.reveal()), 'account', {});
  expect(judge(engine, secret, 'account', {})).toEqual(verdict);
  expect(verdict.bits).toBeLessThan(asTyped.bits - 2);
});

it('keeps the passphrase, free of charge, when there is no such word', () => {
  const { engine, first } = setUp();
  expect(swapWord(engine, first.secret, 99, {})).toEqual(first);
});

it('swaps nothing in a password that was typed or is not made of words', () => {
  const { engine, first } = setUp();
  const complex = draw(engine, engine.defaults('complex', 'en'), {})!;
  for (const secret of [complex.secret, new Secret(first.secret.reveal())])
    expect(swapWord(engine, secret, 0, {})).toBeNull();
});
