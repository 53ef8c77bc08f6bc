import { fstatSync } from 'node:fs';
import type { CheckCommand } from '../arguments';
import { CommandError } from '../command-error';
import { ExitStatus } from '../exit-status';
import { systemLanguage } from '../locale';
import type { Judge } from '../open-engine';
import { print } from '../output';
import { askHidden } from './hidden-prompt';
import { readLines, type Line } from './lines';
import { answerListLine, answerPassword, promptFor, type Answer } from './readable';

export async function check({ kind, jsonl }: CheckCommand, judge: Judge): Promise<number> {
  const { stdin } = process;
  if (fstatSync(stdin.fd).isDirectory()) throw new CommandError('The input is a folder.');

  if (jsonl) {
    if (stdin.isTTY) {
      throw new CommandError('--jsonl reads a pipe or a file. Typed here, passwords would show.');
    }
    const { answerJsonLine } = await import('./jsonl');
    return answerEachLine((line) => answerJsonLine(line, kind, judge));
  }

  const context = { ...judge, kind, language: systemLanguage() };
  if (stdin.isTTY) {
    const password = await askHidden(promptFor(context));
    if (password === undefined) return ExitStatus.interrupted;
    const { text, status } = answerPassword(password, context);
    await print(text);
    return status;
  }

  return answerEachLine((line) => answerListLine(line, context));
}

/** Returns the gravest status. */
async function answerEachLine(answer: (line: Line) => Answer | undefined): Promise<number> {
  let gravest: number | undefined;
  for await (const lines of readLines(process.stdin)) {
    const answers = lines.flatMap((line) => answer(line) ?? []);
    for (const { status } of answers) gravest = Math.max(gravest ?? status, status);
    if (!(await print(answers.map(({ text }) => text).join('')))) break;
  }
  // In `echo "$password" | ju-password check`, an empty variable must not count as a pass.
  if (gravest === undefined) throw new CommandError('There was no password on standard input.');
  return gravest;
}
