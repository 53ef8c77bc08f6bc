import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CommandError } from '../../src/cli/command-error';
import type { PasswordKind } from '../../src/shared/verdict';
import { linesOf } from '../lexicon/sources/packages';

/** Passwords that should all get the same verdict. */
export interface CaseSet {
  name: string;
  kind: PasswordKind;
  shouldPass: boolean;
  passwords: string[];
}

const SET_FILE = /^(?:account|eduroam)-(?:accept|reject)-.+\.txt$/;

/** `name` is KIND-VERDICT-WHAT. */
export function caseSet(name: string, passwords: string[]): CaseSet {
  const [kind, verdict] = name.split('-');
  return {
    name,
    kind: kind === 'eduroam' ? 'eduroam' : 'account',
    shouldPass: verdict === 'accept',
    passwords,
  };
}

export function readCorpus(folder: string): CaseSet[] {
  const sets = listFolder(folder)
    .filter((file) => SET_FILE.test(file))
    .sort()
    .map((file) => caseSet(file.replace(/\.txt$/, ''), linesOf(readFileSync(join(folder, file)))))
    .filter(({ passwords }) => passwords.length > 0);
  if (sets.length > 0) return sets;
  throw new CommandError(`${folder} has no lines in a file named like account-reject-WHAT.txt.`);
}

export interface GuessNumber {
  password: string;
  /** log2 of the guesses that a real attack needed. */
  bits: number;
}

/** `guess-numbers.tsv` is optional. Its first two columns are a password and its bits. */
export function readGuessNumbers(folder: string): GuessNumber[] {
  const path = join(folder, 'guess-numbers.tsv');
  if (!existsSync(path)) return [];
  return linesOf(readFileSync(path)).map((line, at) => {
    const [password = '', column = ''] = line.split('\t');
    const bits = Number.parseFloat(column);
    if (Number.isFinite(bits)) return { password, bits };
    throw new CommandError(`Line ${at + 1} of ${path} has no number in its second column.`);
  });
}

/** The weights are fitted on the odd lines of each file, counted from 1. */
export const fittedHalf = <Line>(lines: readonly Line[]): Line[] =>
  lines.filter((_, at) => at % 2 === 0);
export const heldOutHalf = <Line>(lines: readonly Line[]): Line[] =>
  lines.filter((_, at) => at % 2 === 1);

export function withLines(
  sets: readonly CaseSet[],
  half: (lines: string[]) => string[],
): CaseSet[] {
  return sets
    .map((set) => ({ ...set, passwords: half(set.passwords) }))
    .filter(({ passwords }) => passwords.length > 0);
}

/** The corpus folder on the command line, if there is one. */
export function corpusFolder(argument: string | undefined): string | undefined {
  // npm runs scripts in the project's root, and says here where the command was typed.
  return argument && resolve(process.env.INIT_CWD ?? '.', argument);
}

/** At most `count` items, evenly spread. */
export function sample<Item>(items: readonly Item[], count: number): Item[] {
  const step = Math.max(items.length / count, 1);
  return items.filter((_, at) => Math.floor(at / step) > Math.floor((at - 1) / step));
}

function listFolder(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    throw new CommandError(`${folder} is not a folder that can be read.`);
  }
}
