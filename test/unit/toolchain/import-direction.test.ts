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
  ['src/renderer/a.ts', "import '../engine';", 1],
  ['src/renderer/a.ts', "import 'electron';", 1],
  ['src/renderer/a.ts', "import '../shared/node/atomic-write';", 1],
  ['src/shared/a.ts', "import '../engine';", 1],
  ['src/engine/a.ts', "import './rules/length';", 0],
  ['src/engine/a.ts', "import 'node:fs';", 1],
  ['src/engine/a.ts', "import '../policy/load';", 1],
  ['src/engine/a.ts', "import '../shared/node/atomic-write';", 1],
  ['src/wifi/a.ts', "import '../shared/node/atomic-write';", 0],
  ['src/wifi/a.ts', "import 'electron';", 1],
  ['src/wifi/a.ts', "import '../main/storage/queue';", 1],
  ['src/policy/a.ts', "import '../engine';", 0],
  ['src/policy/a.ts', "import 'electron';", 1],
  ['src/policy/a.ts', "import '../main/storage/queue';", 1],
  ['src/library/a.ts', "import '../engine';", 0],
  ['src/library/a.ts', "import 'keytar';", 1],
  ['src/library/a.ts', "import '../main/secrets/secret';", 1],
  ['src/main/app/a.ts', "import '../ipc/router';", 0],
  ['src/main/ipc/a.ts', "import '../app/services';", 1],
  ['src/main/ipc/a.ts', "import '../index';", 1],
  ['src/main/ui/a.ts', "import '../desktop/platform';", 0],
  ['src/main/ui/a.ts', "import '../ipc/services';", 1],
  ['src/main/desktop/a.ts', "import '../ui/main-window';", 1],
  ['src/main/guides/a.ts', "import '../help/link-check';", 1],
  ['src/main/guides/a.ts', "import 'electron';", 1],
  ['src/main/secrets/a.ts', "import '../guides/draw';", 1],
  ['src/main/storage/keychain/a.ts', "import 'electron';", 0],
  ['src/cli/a.ts', "import '../main/storage/keychain/records';", 1],
  ['src/cli/a.ts', "import '../engine';", 0],
  ['src/shared/a.ts', "export * from '../engine';", 1],
  ['src/cli/a.ts', "void import('keytar');", 1],
])('in %s, %s draws %i complaints', async (filePath, code, count) => {
  const [result] = await eslint.lintText(code, { filePath });
  expect(result?.messages.map(({ ruleId }) => ruleId)).toEqual(
    Array(count).fill('local/import-direction'),
  );
});
