import react from '@vitejs/plugin-react';
import type { BuildEnvironmentOptions, InlineConfig } from 'vite';
import { fromRoot } from '../paths';
import { recordBundledPackages } from './bundled-packages';

// The oldest runtimes that the code meets: plain Node 20, and Electron 33's Chrome.
const NODE_TARGET = 'node20';
const CHROME_TARGET = 'chrome130';

const common: InlineConfig = { configFile: false, publicDir: false, logLevel: 'warn' };

function outputOf(name: string): BuildEnvironmentOptions {
  return {
    outDir: fromRoot('out', name),
    emptyOutDir: true,
    minify: true,
    reportCompressedSize: false,
    license: { fileName: 'THIRD-PARTY-LICENSES.md' },
  };
}

function commonJsBundle(
  name: string,
  { codeSplitting = true, otherEntries = {} } = {},
): InlineConfig {
  return {
    ...common,
    root: fromRoot(),
    plugins: [recordBundledPackages(name)],
    ssr: { noExternal: true, external: ['electron', 'keytar', 'koffi'] },
    build: {
      ...outputOf(name),
      target: NODE_TARGET,
      ssr: true,
      rolldownOptions: {
        input: { index: fromRoot('src', name, 'index.ts'), ...otherEntries },
        output: {
          format: 'cjs',
          entryFileNames: '[name].cjs',
          chunkFileNames: '[name]-[hash].cjs',
          dynamicImportInCjs: false,
          codeSplitting,
        },
      },
    },
  };
}

const renderer: InlineConfig = {
  ...common,
  root: fromRoot('src/renderer'),
  base: './',
  plugins: [react(), recordBundledPackages('renderer')],
  build: {
    ...outputOf('renderer'),
    target: CHROME_TARGET,
    // The content security policy allows no data: URLs.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    rolldownOptions: {
      input: [fromRoot('src/renderer/index.html'), fromRoot('src/renderer/quick.html')],
    },
  },
};

const WLAN_WORKER = { 'wlan-worker': fromRoot('src/wifi/windows/worker.ts') };

export const bundles = {
  main: commonJsBundle('main', {
    otherEntries: {
      'engine-loader': fromRoot('src/policy/engine-loader.ts'),
      'keychain-worker': fromRoot('src/main/storage/keychain/worker.ts'),
      ...WLAN_WORKER,
    },
  }),
  // A sandboxed preload cannot load a second file.
  preload: commonJsBundle('preload', { codeSplitting: false }),
  renderer,
  library: commonJsBundle('library'),
  cli: commonJsBundle('cli', { otherEntries: WLAN_WORKER }),
};

export type BundleName = keyof typeof bundles;

export const APP_BUNDLES: BundleName[] = ['main', 'preload', 'renderer'];
