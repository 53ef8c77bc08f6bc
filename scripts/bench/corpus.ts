import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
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
