import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';
import { importDirection } from './scripts/lint/import-direction.js';

/** What each layer may import besides itself and `src/shared`. A later, narrower row wins. */
const LAYERS = {
  'src/shared': ['libraries', 'assets'],
  'src/renderer': ['libraries', 'assets'],
  'src/preload': ['electron'],
  'src/main': ['libraries', 'assets', 'node', 'electron'],
  'src/main/policy': [],
  'src/main/guides': ['src/main/policy', 'src/main/storage', 'libraries', 'node'],
  'src/cli': [
    'src/main/policy',
    'src/main/storage/engine-data',
    'src/main/storage/policy-file',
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
