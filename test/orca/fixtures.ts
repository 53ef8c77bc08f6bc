import { spawn, type ChildProcess } from 'node:child_process';
import { commandLine } from '../e2e/support/app';
import { test as base } from '../e2e/support/fixtures';
import { Orca } from './orca';

/** Ask for `orca` ahead of the app: a program looks for a screen reader when it starts. */
export const test = base.extend<{
  orca: Orca;
  start: (...args: string[]) => Promise<ChildProcess>;
}>({
  orca: async ({ desktop }, provide) => provide(await Orca.start(desktop)),
  // As a person starts it. Playwright would make each page believe that it has the focus.
  start: async ({ desktop }, provide) =>
    provide(async (...args) =>
      spawn(...(await commandLine(args)), { env: desktop.env, stdio: 'ignore' }),
    ),
});

export { expect } from '@playwright/test';
