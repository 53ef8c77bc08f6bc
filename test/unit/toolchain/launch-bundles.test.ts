import { readFileSync } from 'node:fs';
import { build, type Rolldown } from 'vite';
import { expect, test } from 'vitest';
import { bundles } from '../../../scripts/build/bundles';
import { fromRoot } from '../../../scripts/paths';

/** The source files that run when this chunk is loaded, without those that wait for `import()`. */
function modulesOf(fileName: string, output: Rolldown.RolldownOutput['output']): string[] {
  const chunk = output.find((file) => file.fileName === fileName);
  if (chunk?.type !== 'chunk') return [];
  const own = chunk.moduleIds.map((id) => id.replaceAll('\\', '/'));
  return [...own, ...chunk.imports.flatMap((name) => modulesOf(name, output))];
}

test('the main process starts without the analysis and the Wi-Fi libraries', async () => {
  const { main } = bundles;
  const { output } = (await build({
    ...main,
    build: { ...main.build, write: false },
  })) as Rolldown.RolldownOutput;
  const atLaunch = modulesOf('index.cjs', output);
  const all = output.flatMap(({ fileName }) => modulesOf(fileName, output));

  expect(atLaunch).toContainEqual(expect.stringContaining('/src/main/index.ts'));
  for (const folder of ['/src/engine/analysis/', '/dbus-next/', '/xmldom/', '/tldts/']) {
    expect(all).toContainEqual(expect.stringContaining(folder));
    expect(atLaunch.filter((id) => id.includes(folder))).toEqual([]);
  }
});

// The bundler leaves an address that it cannot resolve as it is, without a warning.
test('the main window preloads the very font file that its style sheet uses', () => {
  const read = (path: string) => readFileSync(fromRoot('out/renderer', path), 'utf8');
  const page = read('index.html');
  const font = /as="font"[^>]*href="\.\/assets\/([^"]+)"/.exec(page)?.[1];
  const styleSheet = /rel="stylesheet"[^>]*href="([^"]+)"/.exec(page)?.[1];

  expect(read(styleSheet!)).toContain(`url(./${font})`);
});
