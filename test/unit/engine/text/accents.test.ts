import { expect, test } from 'vitest';
import { foldAccents, spellingsOf, spellOutAccents } from '../../../../src/engine/text/accents';
import { normalise } from '../../../../src/engine/text/normalise';

test.each([
  ['Åsa Öberg', 'asa oberg', 'aasa oeberg'],
  ['Åsa'.normalize('NFD'), 'asa', 'aasa'],
  ['Straße', 'strase', 'strasse'],
  ['Yılmaz Łukasz', 'yilmaz lukasz', 'yilmaz lukasz'],
  ['Søren Þór', 'soren tor', 'soeren thor'],
  ['Женя', 'zena', 'zhenya'],
])('%s is %s, or spelt out %s', (text, plain, speltOut) => {
  expect(foldAccents(text)).toBe(plain);
  expect(spellOutAccents(text)).toBe(speltOut);
  expect(normalise(text, 64).lower).toBe(plain);
});

test('a word has every mix of the two spellings, the plain one first', () => {
  expect(spellingsOf('Åkö')).toEqual(['ako', 'akoe', 'aako', 'aakoe']);
});

test('characters with no plain form stay different from one another', () => {
  expect(new Set(normalise('韭句🐙🚲韭', 64).plain).size).toBe(4);
});
