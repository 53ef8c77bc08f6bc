import { spawn, spawnSync } from 'node:child_process';
import { bin } from '../../../package.json';
import { fromRoot } from '../../../scripts/paths';

export const BIN = fromRoot(bin['ju-password']);
export const GOOD = 'Kx7mQp2vRt9w';
export const GOOD_EDUROAM = 'Zq4hV8j';

export const ENGLISH = { ...process.env, LC_ALL: 'C' };

export function run(args: string[], input: string | Uint8Array = '', env: NodeJS.ProcessEnv = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
    input,
    env: { ...ENGLISH, ...env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return { status, stdout, stderr };
}

export function start(args: string[], nodeOptions: string[] = []) {
  const child = spawn(process.execPath, [...nodeOptions, BIN, ...args], { env: ENGLISH });
  // The program may rightly stop reading before the test stops writing.
  child.stdin.on('error', () => undefined);
  return child;
}

export const linesOf = (text: string) => text.split('\n').slice(0, -1);
export const jsonLines = (values: unknown[]) =>
  values.map((value) => `${JSON.stringify(value)}\n`).join('');

export interface Reply {
  ok?: boolean;
  findings?: { code: string; start?: number; end?: number }[];
  bits?: number;
  error?: string;
}

export function checkJsonl(input: string | Uint8Array, args: string[] = []) {
  const result = run(['check', '--jsonl', ...args], input);
  return { ...result, replies: linesOf(result.stdout).map((line) => JSON.parse(line) as Reply) };
}

export const codesOf = (reply?: Reply) => reply?.findings?.map(({ code }) => code);
