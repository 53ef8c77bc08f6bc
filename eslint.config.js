import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';
import { importDirection } from './scripts/lint/import-direction.js';

const BELOW_IPC = ['windows', 'desktop', 'guides', 'help', 'wifi', 'storage', 'policy'].map(
  (folder) => `src/main/${folder}`,
);

/** What each layer may import besides itself and `src/shared`. A later, narrower row wins. */
const LAYERS = {
  'src/shared': ['libraries', 'assets'],
  'src/renderer': ['libraries', 'assets'],
  'src/preload': ['electron'],
  'src/main': ['electron'],
  'src/main/wiring': ['src/main', 'node', 'electron'],
  'src/main/ipc': [...BELOW_IPC, 'node', 'electron'],
  'src/main/windows': ['src/main/desktop', 'src/main/storage', 'node', 'electron'],
  'src/main/help': ['src/main/desktop', 'src/main/storage', 'libraries', 'node', 'electron'],
  'src/main/desktop': ['src/main/storage', 'node', 'electron'],
  'src/main/guides': ['src/main/policy', 'src/main/storage', 'src/main/wifi', 'libraries', 'node'],
  'src/main/wifi': ['src/main/storage', 'libraries', 'node'],
  'src/main/storage': ['src/main/policy', 'libraries', 'assets', 'node'],
  'src/main/storage/keychain': ['src/main/storage', 'libraries', 'node', 'electron'],
  'src/main/policy': [],
  'src/cli': [
    'src/main/policy',
    'src/main/storage/engine-data',
    'src/main/storage/policy-file',
    'src/main/wifi',
    'package.json',
    'libraries',
    'node',
  ],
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
    plugins: { local: { rules: { 'import-direction': importDirection } } },
    rules: {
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
