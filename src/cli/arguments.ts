import { parseArgs, type ParseArgsConfig } from 'node:util';
import { MAX_CHECKED_DETAIL } from '../engine/rules/rule';
import { LANGUAGES, type GeneratorKind, type Language } from '../shared/generator';
import { PASSWORD_KINDS, type PasswordKind, type UserDetails } from '../shared/verdict';
import { CommandError } from './command-error';

export interface CheckCommand {
  name: 'check';
  kind: PasswordKind;
  /** `list` is one password a line, or a prompt at a terminal. */
  input: 'list' | 'jsonl' | 'one';
  user?: UserDetails;
  language?: Language;
  policyPath?: string;
}

export interface GenerateCommand {
  name: 'generate';
  kind: GeneratorKind;
  language?: Language;
  count: number;
  policyPath?: string;
}

export interface EduroamCommand {
  name: 'eduroam';
  action: 'check' | 'policy';
  file?: string;
  jsonl: boolean;
  policyPath?: string;
}

export type Command =
  | CheckCommand
  | GenerateCommand
  | EduroamCommand
  | { name: 'policy'; policyPath?: string }
  | { name: 'start'; flags: string[] }
  | { name: 'help' | 'version' };

const TEXT = { type: 'string' } as const;
const FLAG = { type: 'boolean' } as const;
const NO_PASSWORD_ARGUMENTS =
  'A password is never an argument: run "ju-password check" and type it at the prompt.';
const BAD_COUNT = '--count must be a whole number from 1 to 999999999.';
const VALUE_PROBLEMS: Record<string, string> = {
  '--jsonl': '--jsonl takes no value.',
  '--one': '--one takes no value.',
  '--count': BAD_COUNT,
};

// No message here repeats an argument: a stray one may well be a password.
const usageError = (problem: string): CommandError =>
  new CommandError(`${problem}\nSee "ju-password --help".`);

export function parseCommand(args: string[]): Command {
  const [name, ...rest] = args;
  if (name === undefined) return { name: 'start', flags: [] };
  // A user who is called "-h" must not get the help's exit status 0, which a caller reads as a pass.
  const flags = args.filter((_, at) => !['--username', '--name'].includes(args[at - 1] ?? ''));
  if (name === 'help' || flags.includes('--help') || flags.includes('-h')) return { name: 'help' };
  if (flags.includes('--version')) return { name: 'version' };
  if (/^--self-test(=|$)/.test(name)) {
    if (rest.length > 0) throw usageError('Give --self-test alone, or as --self-test=FILE.');
    return { name: 'start', flags: [name] };
  }
  if (name === 'check') return parseCheck(rest);
  if (name === 'generate') return parseGenerate(rest);
  if (name === 'eduroam') return parseEduroam(rest);
  if (name === 'policy') {
    return { name, policyPath: parseOptions(rest, { policy: TEXT }).values.policy };
  }
  throw usageError(
    `The commands are "check", "generate", "eduroam" and "policy".\n${NO_PASSWORD_ARGUMENTS}`,
  );
}

function parseCheck(args: string[]): CheckCommand {
  const options = {
    kind: TEXT,
    jsonl: FLAG,
    policy: TEXT,
    lang: TEXT,
    one: FLAG,
    username: TEXT,
    name: TEXT,
  };
  const { kind, jsonl, policy, lang, one, username, name } = parseOptions(args, options).values;
  if (one && jsonl) throw usageError('Give --one or --jsonl, not both.');
  if (!one && (username ?? name) !== undefined) {
    throw usageError('--username and --name go with --one.');
  }
  return {
    name: 'check',
    kind: oneOf('--kind', kind, PASSWORD_KINDS) ?? 'account',
    input: one ? 'one' : jsonl ? 'jsonl' : 'list',
    user: one ? userOf(username, name) : undefined,
    language: oneOf('--lang', lang, LANGUAGES),
    policyPath: policy,
  };
}

/** Samba passes the names to its `check password script` in these variables. */
function userOf(
  username = process.env.SAMBA_CPS_ACCOUNT_NAME,
  name = process.env.SAMBA_CPS_FULL_NAME,
): UserDetails {
  if ([username, name].some((given = '') => given.length > MAX_CHECKED_DETAIL)) {
    throw usageError(`A name can have at most ${MAX_CHECKED_DETAIL} characters.`);
  }
  return { username, name };
}

function parseGenerate(args: string[]): GenerateCommand {
  const options = { kind: TEXT, lang: TEXT, count: TEXT, policy: TEXT };
  const { kind, lang, count = '1', policy } = parseOptions(args, options).values;
  if (!/^[1-9]\d{0,8}$/.test(count)) {
    throw usageError(BAD_COUNT);
  }
  return {
    name: 'generate',
    kind: oneOf('--kind', kind, ['complex', 'passphrase', 'eduroam']) ?? 'complex',
    language: oneOf('--lang', lang, LANGUAGES),
    count: Number(count),
    policyPath: policy,
  };
}

function parseEduroam(args: string[]): EduroamCommand {
  const { values, positionals } = parseOptions(args, { jsonl: FLAG, policy: TEXT }, true);
  const [action, file, ...more] = positionals;
  if (action !== 'check' && action !== 'policy') {
    throw usageError('The commands are "eduroam check" and "eduroam policy".');
  }
  if (more.length > 0) throw usageError(`"eduroam ${action}" takes one file at a time.`);
  if (action === 'policy' && values.jsonl) throw usageError('--jsonl goes with "eduroam check".');
  return { name: 'eduroam', action, file, jsonl: values.jsonl ?? false, policyPath: values.policy };
}

function parseOptions<Options extends NonNullable<ParseArgsConfig['options']>>(
  args: string[],
  options: Options,
  allowPositionals = false,
): ReturnType<typeof parseArgs<{ options: Options; allowPositionals: boolean }>> {
  try {
    return parseArgs({ args, options, allowPositionals });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const names = Object.keys(options).map((name) => `--${name}`);
    if (code === 'ERR_PARSE_ARGS_INVALID_OPTION_VALUE') {
      const name = names.find((candidate) => message.includes(`'${candidate}`)) ?? 'An option';
      // "--count -1" ends up here too, as its value looks like an option.
      throw usageError(VALUE_PROBLEMS[name] ?? `${name} needs a value.`);
    }
    const problem = code === 'ERR_PARSE_ARGS_UNKNOWN_OPTION' ? 'Unknown option' : 'Stray argument';
    throw usageError(
      `${problem}. This command takes ${names.join(', ')}.\n${NO_PASSWORD_ARGUMENTS}`,
    );
  }
}

function oneOf<const Choice extends string>(
  option: string,
  value: string | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  if (value === undefined) return undefined;
  const choice = choices.find((candidate) => candidate === value.toLowerCase());
  if (!choice) throw usageError(`${option} must be one of: ${choices.join(', ')}.`);
  return choice;
}
