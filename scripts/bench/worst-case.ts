import type { Engine } from '../../src/engine';
import type { CheckRequest } from '../../src/shared/verdict';
import { ALLOWED_CHARACTERS, randomString } from './cases/random';
import { seededRandom } from './cases/seeded';
import { median, millisecondsOf } from './statistics';
import { printTable } from './table';

const LENGTHS = [32, 80, 128, 256];
const RUNS = 41;
const LONGEST = Math.max(...LENGTHS);

/** Each is repeated to the length, and keeps some part of the engine as busy as it can be. */
const INPUTS: Record<string, string> = {
  'one letter': 'a',
  'one digit': '1',
  'ambiguous leet': '1!|1i|l!',
  'leet words': 'p4$$w0rd5411135',
  'short words': 'atenisaretoanderinestarenatt',
  'a sentence': 'DetArInteSaLattAttKommaPaEttBraLosenord',
  'leet and capitals': 'a1Ie3Es5SaI1Ot7TnE4a',
  'a series': 'onetwothreeettvatredoremi',
  'a keyboard walk': 'qwertyuioplkjhgfdsa',
  dates: '19121212',
  symbols: '!@#$%()*-[]^_{|}~',
  'random characters': randomString(ALLOWED_CHARACTERS, LONGEST, seededRandom(1)),
  'accents and emoji': 'å🙂é',
};

/** Every rule has something to compare with. */
const CONTEXT: Omit<CheckRequest, 'password'> = {
  kind: 'account',
  otherPassword: 'Zq4hV8j',
  user: {
    username: 'lindsa',
    name: 'Åsa Lindström',
    personnummer: '196501022773',
    phone: '070-1740605',
    words: ['Fido', 'Visingsö'],
  },
};

export function reportWorstCase(engine: Engine): void {
  const timeOf = (password: string): number =>
    median(
      Array.from({ length: RUNS }, () =>
        millisecondsOf(() => engine.check({ ...CONTEXT, password })),
      ),
    );
  const rows = Object.entries(INPUTS).map(([name, unit]) => {
    const characters = Array.from(unit.repeat(LONGEST));
    const times = LENGTHS.map((length) => timeOf(characters.slice(0, length).join('')));
    const growth = (times.at(-1) ?? NaN) / (times[0] ?? NaN);
    return [name, ...times.map((time) => time.toFixed(2)), growth.toFixed(1)];
  });
  printTable(
    `Hard inputs, ms by length (median of ${RUNS}; a frame is 16.7 ms, linear growth is 8)`,
    ['Input', ...LENGTHS.map(String), 'Growth'],
    rows,
  );
  console.log(`A paste of 1 MB is refused in ${timeOf('a'.repeat(1e6)).toFixed(3)} ms.`);
}
