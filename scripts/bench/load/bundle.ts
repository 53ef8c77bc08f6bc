import { join } from 'node:path';
import { build } from 'vite';
import { fromRoot } from '../../paths';

/** Each checker becomes one file, as an app would ship it, so that no compiler is timed. */
export async function bundle(name: string, outDir: string): Promise<string> {
  await build({
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    root: fromRoot(),
    ssr: { noExternal: true },
    build: {
      outDir,
      emptyOutDir: false,
      ssr: fromRoot('scripts/bench/load', `${name}.ts`),
      rolldownOptions: { output: { format: 'cjs', entryFileNames: '[name].cjs' } },
    },
  });
  return join(outDir, `${name}.cjs`);
}
