import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';
import { importDirection } from './scripts/lint/import-direction.js';
import { noDroppedCause } from './scripts/lint/no-dropped-cause.js';

const inMain = (...folders) => folders.map((folder) => `src/main/${folder}`);

/** The three folders that know nothing of Electron, and that the app and the command line share. */
const CORE = ['src/engine', 'src/policy', 'src/wifi'];
const NODE = ['node', 'libraries'];
const ELECTRON = [...NODE, 'electron'];

/**
 * What each layer may import besides itself and `src/shared`. A later, narrower row wins.
 * `node` covers Node's own modules and `src/shared/node`.
 */
const LAYERS = {
  'src/shared': ['libraries', 'assets'],
  'src/shared/node': NODE,
  'src/engine': [],
  'src/wifi': NODE,
  'src/policy': ['src/engine', 'src/wifi', 'assets', ...NODE],
  'src/library': [...CORE, ...NODE],
  'src/cli': [...CORE, 'src/library', 'package.json', ...NODE],
  'src/renderer': ['libraries', 'assets'],
  'src/preload': ['electron'],
  'src/main': ['electron'],
  'src/main/app': ['src/main', ...CORE, ...ELECTRON],
  'src/main/ipc': [
    ...inMain('ui', 'desktop', 'diagnostics', 'guides', 'secrets', 'help', 'storage'),
    ...CORE,
    ...ELECTRON,
  ],
  'src/main/ui': [...inMain('desktop', 'storage'), ...ELECTRON],
  'src/main/diagnostics': [...inMain('desktop', 'storage'), ...CORE, ...ELECTRON],
  'src/main/help': [...inMain('desktop', 'storage'), ...ELECTRON],
  'src/main/desktop': [...inMain('storage'), ...ELECTRON],
  'src/main/guides': [...inMain('secrets', 'storage'), ...CORE, ...NODE],
  'src/main/secrets': NODE,
  'src/main/storage': NODE,
  'src/main/storage/keychain': [...inMain('storage'), ...ELECTRON],
};

export default defineConfig(
  globalIgnores(['out', 'dist', 'test-results', 'playwright-report']),
  js.configs.recommended,
  {
    files: ['test/**/*.ts', '*.ts'],
    extends: [typescript.configs.recommended],
    // Playwright wants `({}, use)` of a fixture that needs no other.
    rules: { 'no-empty-pattern': ['error', { allowObjectPatternsAsParameters: true }] },
  },
  {
    files: ['{src,scripts}/**/*.{ts,tsx}'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['src/**'],
    plugins: {
      local: { rules: { 'import-direction': importDirection, 'no-dropped-cause': noDroppedCause } },
    },
    rules: {
      'local/no-dropped-cause': 'error',
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random', message: 'Draw from the CSPRNG.' },
      ],
    },
  },
  { files: ['src/renderer/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  Object.entries(LAYERS).map(([layer, allowed]) => ({
    files: [`${layer}/**/*.{ts,tsx}`],
    rules: { 'local/import-direction': ['error', ...new Set([layer, 'src/shared', ...allowed])] },
  })),
);
