import { cpus } from 'node:os';
import { CommandError } from '../../src/cli/command-error';
import type { Checker } from '../../src/engine/check';
import { DATA_DIRECTORY } from '../built-data';
import { runScript } from '../run';
import { reportAccuracy, reportReasons } from './accuracy';
import { loadBundledEngine } from './bundled-engine';
import { makeCases } from './cases';
import { asContender } from './contender';
import { corpusFolder, heldOutHalf, readCorpus, readGuessNumbers, withLines } from './corpus';
import { reportGuessNumbers } from './guess-numbers';
import { reportLoad } from './load/measure';
import { reportMeter } from './meter';
import { loadPeers } from './peers';
import { reportSpeed } from './speed';
import { reportSteadiness } from './steadiness';
import { reportWorstCase } from './worst-case';

await runScript(async () => {
  const [argument, ...rest] = process.argv.slice(2);
  if (rest.length > 0) throw new CommandError('Usage: npm run bench [-- CORPUS_DIR]');
  const folder = corpusFolder(argument);
  const sets = withLines(folder ? readCorpus(folder) : makeCases(), heldOutHalf);
  const guessNumbers = folder ? heldOutHalf(readGuessNumbers(folder)) : [];

  const engine = await loadBundledEngine(DATA_DIRECTORY);
  const check: Checker = (request) => engine.check(request);
  const contenders = [asContender(check), ...loadPeers()];

  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model ?? '?'}.`);
  console.log(folder ? `Cases from ${folder}.` : 'No folder was given: the cases are made here.');
  console.log('Only the even lines are used, since `npm run fit` takes the odd ones.');
  reportAccuracy(sets, contenders);
  reportReasons(sets, engine);
  reportSteadiness(sets, check);
  reportGuessNumbers(guessNumbers, check);
  reportMeter(engine);
  reportSpeed(sets, contenders);
  reportWorstCase(engine);
  await reportLoad(DATA_DIRECTORY);
});
