import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Lesson } from '../../../../src/main/guides/lesson';
import { partsOf } from '../../../../src/main/guides/parts';
import { Secret } from '../../../../src/main/secrets/secret';

const PHRASE = 'Otter-lamp-brick-plum-sock-tent4';

function upToLastRound(password: string) {
  const lesson = new Lesson(new Secret(password));
  const rounds = [];
  while (lesson.view.hintAfter !== null) {
    rounds.push([lesson.hint.reveal(), lesson.view.hintAfter]);
    lesson.answer(lesson.hint.reveal());
  }
  return { lesson, rounds };
}

it('builds up two words at a time, with a hint that comes later and later', () => {
  expect(upToLastRound(PHRASE).rounds).toEqual([
    ['Otter-lamp', 0],
    ['Otter-lamp', 3],
    ['brick-plum', 0],
    ['Otter-lamp-brick-plum', 5],
    ['sock-tent4', 0],
    [PHRASE, 7],
  ]);
});

it('stays in a round until it is typed right', () => {
  const lesson = new Lesson(new Secret(PHRASE));
  lesson.answer('Otter-lump');
  expect(lesson.view).toMatchObject({ round: 1, result: { correct: false, position: 7 } });
});

it('calls it learnt only when the whole was typed without a look', () => {
  const { lesson } = upToLastRound(PHRASE);
  expect(lesson.view.ending).toBeNull();
  lesson.noteRead(lesson.hint.ref.id);
  lesson.answer(PHRASE);
  expect(lesson.view.ending).toBe('peeked');
  lesson.answer(PHRASE);
  expect(lesson.view.ending).toBe('learnt');
});

it.each([
  ['Kx7mQp2vRt-w9Zc4', ['Kx7m', 'Qp2v', 'Rt-w', '9Zc4']],
  ['OtterLampBrickPlumSockTent4', ['OtterLamp', 'BrickPlum', 'SockTent4']],
])('cuts %s where a person would', (password, parts) => {
  expect(partsOf(password).map(({ start, end }) => password.slice(start, end))).toEqual(parts);
});

it('teaches any password in at most nine rounds, none of them empty', () => {
  const property = fc.property(fc.stringMatching(/^[A-Za-z0-9.!-]{10,80}$/), (password) => {
    const { lesson, rounds } = upToLastRound(password);
    expect(rounds.length).toBeLessThan(9);
    expect(rounds.map(([hint]) => hint)).not.toContain('');
    expect(lesson.hint.reveal()).toBe(password);
  });
  fc.assert(property, { seed: 1 });
});
