import { readFileSync, writeFileSync } from 'node:fs';
import { CommandError } from '../../src/cli/command-error';
import { createModel } from '../../src/engine/analysis/model';
import { WEIGHTS, type Weights } from '../../src/engine/analysis/weights';
import { createChecker, type Checker } from '../../src/engine/check';
import { createGenerator } from '../../src/engine/generate/generator';
import { BUILT_IN_POLICY } from '../../src/policy/built-in';
import { reportAccuracy } from '../bench/accuracy';
import { makeCases } from '../bench/cases';
import { sourcesOfKnownEntropy } from '../bench/cases/known-entropy';
import { seededRandom } from '../bench/cases/seeded';
import { asContender } from '../bench/contender';
import {
  corpusFolder,
  fittedHalf,
  heldOutHalf,
  readCorpus,
  readGuessNumbers,
  withLines,
} from '../bench/corpus';
import { reportGuessNumbers } from '../bench/guess-numbers';
import { reportSteadiness } from '../bench/steadiness';
import { printTable } from '../bench/table';
import { readLexicon, readWordLists } from '../built-data';
import { runScript } from '../run';
import { objective } from './objective';
import { FITTED, fitWeights } from './search';
import { WEIGHTS_FILE, withValues } from './weights-file';

const USAGE = 'Usage: npm run fit [-- [CORPUS_DIR] [--write]]';

/** A generator normally asks the checker, which would let the weights in the file affect the fit. */
const acceptAll: Checker = ({ password }) => ({
  ok: true,
  findings: [],
  cautions: [],
  bits: 0,
  length: password.length,
});

await runScript(() => {
  const given = process.argv.slice(2);
  const [argument, ...rest] = given.filter((one) => one !== '--write');
  if (rest.length > 0 || argument?.startsWith('-')) throw new CommandError(USAGE);
  const folder = corpusFolder(argument);

  const corpus = folder ? readCorpus(folder) : [];
  const guessNumbers = folder ? readGuessNumbers(folder) : [];
  const ownCases = makeCases();
  const lexicon = readLexicon();
  const generator = createGenerator(BUILT_IN_POLICY, readWordLists(), seededRandom(6), acceptAll);
  const terms = objective(
    withLines([...ownCases, ...corpus], fittedHalf),
    fittedHalf(guessNumbers),
    sourcesOfKnownEntropy(generator),
  );

  console.log(`Fitting ${FITTED.length} weights on every other line. This takes a minute or two.`);
  const weights = fitWeights(
    terms,
    (trial) => createModel(BUILT_IN_POLICY, lexicon, trial),
    (loss) => console.log(`Loss after a round: ${loss.toFixed(2)}`),
  );

  const check = createChecker(BUILT_IN_POLICY, lexicon, weights);
  const heldOut = withLines(folder ? corpus : ownCases, heldOutHalf);
  console.log('\nThese figures are for the lines that were held out.');
  reportAccuracy(heldOut, [asContender(check)]);
  reportSteadiness(heldOut, check);
  reportGuessNumbers(heldOutHalf(guessNumbers), check);
  reportChanges(weights, given.includes('--write'));
});

function reportChanges(weights: Weights, shouldWrite: boolean): void {
  const changed = FITTED.filter(({ name }) => weights[name] !== WEIGHTS[name]);
  if (changed.length === 0) {
    console.log('The fitted weights are those in the file.');
    return;
  }
  const rows = changed.map(({ name }) => [name, String(WEIGHTS[name]), String(weights[name])]);
  printTable('Weights that differ', ['Weight', 'In the file', 'Fitted'], rows);
  if (shouldWrite)
    writeFileSync(WEIGHTS_FILE, withValues(readFileSync(WEIGHTS_FILE, 'utf8'), weights));
  console.log(shouldWrite ? `Wrote ${WEIGHTS_FILE}.` : 'Add --write to put them in the file.');
}
