import fc from 'fast-check';
import { expect, it } from 'vitest';
import { roundOf } from '../../../../../src/main/guides/change/rounds';
import { judgeAttempt } from '../../../../../src/main/guides/change/slips';

const roundsOf = (password: string) => [0, 1, 2, 3].map((index) => roundOf(password, index).text);

it.each([
  ['Otter-lamp-brick-plum-sock-tent4', ['Otter-lamp', 'brick-plum', 'sock-tent4']],
  ['OtterLampBrickPlumSockTent4', ['OtterLamp', 'BrickPlum', 'SockTent4']],
  ['Otter-lamp-brick-plum-sock-tent-vase4', ['Otter-lamp-brick', 'plum-sock', 'tent-vase4']],
  ['Kx7mQp2vRt-w9Zc4', ['Kx7mQp', '2vRt-', 'w9Zc4']],
  ['räka ångbåt fönster älg mössa kvast', ['räka ångbåt', 'fönster älg', 'mössa kvast']],
  ['Kx7m Qp2v Rt9w', ['Kx7m', 'Qp2v', 'Rt9w']],
  ['Kx7👨‍👩‍👧Qp2a\u030aRt9w', ['Kx7👨‍👩‍👧', 'Qp2a\u030a', 'Rt9w']],
])('cuts %s where a person would', (password, parts) => {
  expect(roundsOf(password)).toEqual([...parts, password]);
});

it('teaches any password in three parts and the whole, none of them empty', () => {
  const property = fc.property(fc.stringMatching(/^[A-Za-zåäö0-9.!-]{10,80}$/), (password) => {
    expect(roundsOf(password)).not.toContain('');
    expect([0, 1, 2, 3].map((index) => roundOf(password, index).part)).toEqual([1, 2, 3, null]);
  });
  fc.assert(property, { seed: 1 });
});

it('takes å in either form, and counts characters as a person sees them', () => {
  expect(judgeAttempt('bla\u030a älg', 'blå a\u0308lg')).toEqual({ correct: true });
  expect(judgeAttempt('🙂a\u030a Älg', '🙂å älg')).toEqual({
    correct: false,
    position: 3,
    slip: 'capital',
  });
});
