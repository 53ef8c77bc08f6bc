import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LEXICON_FILE } from '../../../src/policy/engine-loader';
import { median } from '../statistics';
import { printTable } from '../table';
import { bundle } from './bundle';

const LOADERS = ['ours', 'zxcvbn-ts', 'zxcvbn'];
const RUNS = 9;
const MEGABYTE = 1e6;

/** Runs in a fresh process, and counts from before the code is read to the first answer. */
const PROBE = `
  const [bundle, dataDirectory] = process.argv.slice(1);
  gc();
  const before = process.memoryUsage.rss();
  const start = performance.now();
  globalThis.check = require(bundle).load(dataDirectory);
  check('Kx7mQp2vRt9w');
  const milliseconds = performance.now() - start;
  gc();
  console.log(JSON.stringify({ milliseconds, bytes: process.memoryUsage.rss() - before }));
`;

interface Cost {
  milliseconds: number;
  bytes: number;
}

export async function reportLoad(dataDirectory: string): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'ju-password-bench-'));
  try {
    const bundles: string[] = [];
    for (const name of LOADERS) bundles.push(await bundle(name, folder));
    // They take turns, so that a busy moment does not fall on one alone.
    const rounds = Array.from({ length: RUNS }, () =>
      bundles.map((path) => probe(path, dataDirectory)),
    );
    const costs = bundles.map((_, at) => medianCost(rounds.flatMap((round) => round[at] ?? [])));
    const ours = costs[0]?.milliseconds ?? NaN;
    printTable(
      `Load, up to the first answer (median of ${RUNS} fresh processes)`,
      ['Checker', 'ms', 'Times ours', 'Memory added, MB'],
      costs.map(({ milliseconds, bytes }, at) => [
        LOADERS[at] ?? '',
        milliseconds.toFixed(0),
        (milliseconds / ours).toFixed(1),
        (bytes / MEGABYTE).toFixed(1),
      ]),
    );
    const { size } = statSync(join(dataDirectory, LEXICON_FILE));
    console.log(`The lexicon is ${(size / MEGABYTE).toFixed(1)} MB.`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function probe(bundlePath: string, dataDirectory: string): Cost {
  const args = ['--expose-gc', '--eval', PROBE, bundlePath, dataDirectory];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as Cost;
}

function medianCost(runs: readonly Cost[]): Cost {
  return {
    milliseconds: median(runs.map(({ milliseconds }) => milliseconds)),
    bytes: median(runs.map(({ bytes }) => bytes)),
  };
}
