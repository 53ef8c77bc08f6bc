import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cp, rm, truncate, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fromRoot } from '../../scripts/paths';
import { commandLine, storeSettings } from './support/app';
import { expect, test } from './support/fixtures';
import { textsIn } from './support/texts';
import { answerDialog } from './support/windows';

const CASES = [
  { file: 'lexicon.bin', damage: 'cut short', language: 'en', policy: null },
  // A policy is tried out on the engine, before there is a window.
  {
    file: 'words-sv.txt',
    damage: 'missing',
    language: 'sv',
    policy: { account: { minLength: 12 } },
  },
] as const;

for (const { file, damage, language, policy } of CASES) {
  test(`with ${file} ${damage}, one message names it and the app ends`, async ({
    desktop,
    outside,
  }) => {
    const copy = join(desktop.home, 'app');
    for (const name of ['package.json', 'out']) {
      await cp(fromRoot(name), join(copy, name), { recursive: true });
    }
    const path = join(copy, 'out/data', file);
    await (damage === 'missing' ? rm(path) : truncate(path, 1000));
    await storeSettings(desktop, { language });
    const policyPath = join(desktop.home, 'policy.json');
    if (policy) await writeFile(policyPath, JSON.stringify(policy));

    const env = { ...desktop.env, JU_PASSWORD_POLICY: policyPath };
    const app = spawn(...(await commandLine([], copy)), { env });
    const exited = once(app, 'exit');
    let printed = '';
    app.stderr.setEncoding('utf8').on('data', (chunk) => (printed += chunk));

    const { message, detail } = textsIn(language).desktop.fatal.damaged;
    await expect.poll(() => printed).toContain(`${message}\n${detail(path)}`);
    await answerDialog(outside, 'Return');
    expect(await exited).toEqual([1, null]);
    expect(printed.split(message)).toHaveLength(2);
  });
}
