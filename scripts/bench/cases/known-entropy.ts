import type { PasswordGenerator } from '../../../src/engine/generate/generator';
import { pick } from '../../../src/engine/generate/draw';
import { capitalise } from '../../../src/engine/text/ascii';
import type { GeneratorOptions } from '../../../src/shared/generator';
import { readEffList } from '../../lexicon/sources/passphrase-lists';
import { ALLOWED_CHARACTERS, DIGITS, LETTERS_AND_DIGITS, randomString } from './random';
import { seededRandom } from './seeded';

export interface Sample {
  password: string;
  entropy: number;
}

export type Sources = Record<string, () => Sample>;

const EFF_WORDS = 6;

/** Ways to make a password whose true strength is known. */
export function sourcesOfKnownEntropy(generator: PasswordGenerator): Sources {
  const random = seededRandom(2);
  const uniform = (alphabet: string, length: number) => (): Sample => ({
    password: randomString(alphabet, length, random),
    entropy: length * Math.log2(alphabet.length),
  });
  const generated = (options: GeneratorOptions) => (): Sample => generator.generate(options);
  const effList = readEffList();
  return {
    '10 letters and digits': uniform(LETTERS_AND_DIGITS, 10),
    '20 letters and digits': uniform(LETTERS_AND_DIGITS, 20),
    '10 of all allowed characters': uniform(ALLOWED_CHARACTERS, 10),
    '20 of all allowed characters': uniform(ALLOWED_CHARACTERS, 20),
    'our complex password': generated(generator.defaults('complex', 'en')),
    'our eduroam password': generated(generator.defaults('eduroam', 'en')),
    'our Swedish passphrase': generated(generator.defaults('passphrase', 'sv')),
    'our English passphrase': generated(generator.defaults('passphrase', 'en')),
    // The capital, the hyphens and the digit are there for the policy, and are not counted.
    'six EFF words': () => {
      const words = Array.from({ length: EFF_WORDS }, () => pick(effList, random));
      const password = capitalise(words.join('-')) + pick(DIGITS, random);
      return { password, entropy: EFF_WORDS * Math.log2(effList.length) };
    },
  };
}
