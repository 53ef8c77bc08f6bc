import { fstatSync } from 'node:fs';
import type { EngineWithPolicy } from '../../library/check-result';
import type { CheckCommand } from '../arguments';
import { CommandError } from '../command-error';
import { ExitStatus } from '../exit-status';
import { systemLanguage } from '../locale';
import { print } from '../output';
import { askHidden } from './hidden-prompt';
import { readLines, type Line } from './lines';
import { answerListLine, answerPassword, promptFor, type LineAnswer } from './readable';
import { readWholeInput } from './whole-input';

// In `echo "$password" | ju-password check`, an empty variable must not count as a pass.
const NO_PASSWORD = 'There was no password on standard input.';

export async function check(
  command: CheckCommand,
  engineWithPolicy: EngineWithPolicy,
): Promise<number> {
  const { kind, input, user } = command;
  const { stdin } = process;
  if (fstatSync(stdin.fd).isDirectory()) throw new CommandError('The input is a folder.');
  if (input !== 'list' && stdin.isTTY) {
    throw new CommandError(`--${input} reads a pipe or a file. Typed here, passwords would show.`);
  }
  // JSON output is for programs, so it defaults to English whatever the locale.
  const language = command.language ?? (input === 'jsonl' ? 'en' : systemLanguage());
  const context = { ...engineWithPolicy, kind, user, language };

  if (input === 'jsonl') {
    const { answerJsonLine } = await import('./jsonl');
    return answerEachLine(readLines(stdin, { skipSpaces: true }), (line) =>
      answerJsonLine(line, context),
    );
  }
  if (input === 'list' && !stdin.isTTY) {
    return answerEachLine(readLines(stdin), (line) => answerListLine(line, context));
  }

  const password = await (input === 'one' ? readWholeInput(stdin) : askHidden(promptFor(context)));
  if (password === undefined) return ExitStatus.interrupted;
  if (password === '' && input === 'one') throw new CommandError(NO_PASSWORD);
  const { text, status } = answerPassword(password, context);
  await print(text);
  return status;
}

/** Returns the highest exit status of any line. */
async function answerEachLine(
  batches: AsyncIterable<Line[]>,
  answer: (line: Line) => LineAnswer | undefined,
): Promise<number> {
  let gravest: number | undefined;
  for await (const lines of batches) {
    const answers = lines.flatMap((line) => answer(line) ?? []);
    for (const { status } of answers) gravest = Math.max(gravest ?? status, status);
    if (!(await print(answers.map(({ text }) => text).join('')))) break;
  }
  if (gravest === undefined) throw new CommandError(NO_PASSWORD);
  return gravest;
}
