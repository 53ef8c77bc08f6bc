import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, it } from 'vitest';
import { fromRoot } from '../../../scripts/paths';

const eslint = new ESLint({
  cwd: fromRoot(),
  // These files do not exist, so the compiler cannot be asked about them.
  overrideConfig: typescript.configs.disableTypeChecked,
  ruleFilter: ({ ruleId }) => ruleId === 'local/import-direction',
});

it.each([
  ['src/renderer/a.ts', "import '../shared/verdict';", 0],
  ['src/renderer/a.ts', "import '../main/policy';", 1],
  ['src/renderer/a.ts', "import 'electron';", 1],
  ['src/shared/a.ts', "export * from '../main/policy';", 1],
  ['src/main/policy/a.ts', "import './rules/length';", 0],
  ['src/main/policy/a.ts', "import 'node:fs';", 1],
  ['src/main/policy/a.ts', "import '../storage/history';", 1],
  ['src/cli/a.ts', "import '../main/policy';", 0],
  ['src/cli/a.ts', "void import('keytar');", 1],
])('in %s, %s draws %i complaints', async (filePath, code, count) => {
  const [result] = await eslint.lintText(code, { filePath });
  expect(result?.messages.map(({ ruleId }) => ruleId)).toEqual(
    Array(count).fill('local/import-direction'),
  );
});
