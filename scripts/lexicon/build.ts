import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { LEXICON_FILE, wordListFile } from '../../src/policy/engine-loader';
import { fromRoot } from '../paths';
import { DATA_PACKAGES, readPackageFile } from './sources/packages';

const dataDirectory = process.argv[2] ?? fromRoot('out/data');
/** Beside the data folder, so that it is never shipped with it. */
const stampPath = `${dataDirectory}.stamp`;
const lexiconPath = join(dataDirectory, LEXICON_FILE);

/** The compiler, and the parts of the engine that it shares with the reader. */
const SOURCE_FOLDERS = [
  'scripts/lexicon',
  'src/engine/analysis/lexicon',
  'src/engine/text',
  'assets/wordlists',
];

/** Covers the output too, so that a damaged lexicon is built again. */
function stamp(): string {
  const hash = createHash('sha256');
  for (const folder of SOURCE_FOLDERS) {
    const entries = readdirSync(fromRoot(folder), { recursive: true, encoding: 'utf8' });
    for (const entry of entries.filter((name) => /\.(?:ts|txt)$/.test(name)).sort()) {
      hash.update(readFileSync(fromRoot(folder, entry)));
    }
  }
  for (const name of DATA_PACKAGES) hash.update(readPackageFile(name, 'package.json'));
  return hash.update(readIfThere(lexiconPath)).digest('hex');
}

function readIfThere(path: string): Buffer {
  return existsSync(path) ? readFileSync(path) : Buffer.alloc(0);
}

/** A running app, or another build, never sees half a file. */
function writeAtomically(path: string, content: Uint8Array | string): void {
  const draft = `${dataDirectory}.${process.pid}.tmp`;
  writeFileSync(draft, content);
  renameSync(draft, path);
}

mkdirSync(dataDirectory, { recursive: true });
for (const language of ['sv', 'en'] as const) {
  const words = readFileSync(fromRoot('assets/wordlists', `${language}.txt`), 'utf8');
  writeAtomically(join(dataDirectory, wordListFile(language)), words.replaceAll('\r', ''));
}

if (readIfThere(stampPath).toString() !== stamp()) {
  console.log('Compiling the lexicon...');
  const { compileLexicon } = await import('./compile');
  writeAtomically(lexiconPath, compileLexicon());
  writeAtomically(stampPath, stamp());
}
