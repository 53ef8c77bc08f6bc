import { expect, it } from 'vitest';
import { spellingGroups } from '../../../src/shared/spelling';

it.each([
  ['Gravel-opossum-lantern7', 'Gravel|- opossum|- lantern|7'],
  ['GravelOpossumLantern7!', 'Gravel Opossum Lantern|7 !'],
  ['7gravel.opossum.lantern', '7 gravel|. opossum|. lantern'],
  ['Kxm7Qpz2', 'K x m 7 Q p z 2'],
  ['a\u030a👩‍👩‍👧', 'a\u030a 👩‍👩‍👧'],
])('%s is spelt as %s, with nothing left out', (password, spelt) => {
  const groups = spellingGroups(password);
  expect(groups.map((tiles) => tiles.join('|')).join(' ')).toBe(spelt);
  expect(groups.flat().join('')).toBe(password);
});
