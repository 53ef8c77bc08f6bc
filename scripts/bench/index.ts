import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { CommandError } from '../../src/cli/command-error';
import { fromRoot } from '../paths';
import { runScript } from '../run';
import { reportAccuracy, reportReasons } from './accuracy';
import { loadBundledEngine } from './bundled-engine';
import { makeCases } from './cases';
import { allCheckers } from './checkers';
import { readCorpus } from './corpus';
import { reportLoad } from './load/measure';
import { reportMeter } from './meter';
import { reportSpeed } from './speed';
import { reportWorstCase } from './worst-case';

const LINES_PER_MADE_SET = 2000;

await runScript(async () => {
  const [folder, ...rest] = process.argv.slice(2);
  if (rest.length > 0) throw new CommandError('Usage: npm run bench [-- CORPUS_DIR]');
  // npm runs scripts in the project's root, and says here where the command was typed.
  const typedIn = process.env.INIT_CWD ?? '.';
  const sets = folder ? readCorpus(resolve(typedIn, folder)) : makeCases(LINES_PER_MADE_SET);

  const lexiconBuild = [...process.execArgv, fromRoot('scripts/lexicon/build.ts')];
  execFileSync(process.execPath, lexiconBuild, { stdio: 'inherit' });
  const dataDirectory = fromRoot('out/data');
  const engine = await loadBundledEngine(dataDirectory);

  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model ?? '?'}.`);
  console.log(folder ? `Cases from ${folder}.` : 'No folder was given: the cases are made here.');
  const checkers = allCheckers(engine);
  reportAccuracy(sets, checkers);
  reportReasons(sets, engine);
  reportMeter(engine);
  reportSpeed(sets, checkers);
  reportWorstCase(engine);
  await reportLoad(dataDirectory);
});
