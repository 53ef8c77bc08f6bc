import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { describe, expect, it } from 'vitest';
import { BIN, ENGLISH, GOOD, run } from './bin';

/** util-linux's `script` gives the program a real terminal, and shows all that it would. */
async function atTerminal(args: string, keys = '') {
  const command = `'${process.execPath}' '${BIN}' ${args}`;
  const terminal = spawn('script', ['--quiet', '--return', '--command', command, '/dev/null'], {
    env: ENGLISH,
  });
  let screen = '';
  terminal.stdout.on('data', (chunk: Buffer) => {
    screen += chunk.toString();
    if (screen.endsWith('(hidden): ')) terminal.stdin.write(keys);
  });
  const [status] = await once(terminal, 'close');
  return { status, screen };
}

describe.runIf(process.platform === 'linux')('on Linux', () => {
  it('asks for the password without showing it, and lets it be corrected', async () => {
    const { status, screen } = await atTerminal('check', `${GOOD} \x7f\r`);
    expect(screen).toMatch(/^Account password \(hidden\): \r\nThis password meets the rules/);
    expect(screen).not.toContain(GOOD.slice(0, 3));
    expect(status).toBe(0);
  });

  it('fails a bad password with status 1', async () => {
    expect(await atTerminal('check --kind eduroam', `${GOOD}\r`)).toEqual({
      status: 1,
      screen: expect.stringMatching(/^eduroam password \(hidden\): .*\[too-long\]/s),
    });
  });

  it('gives no verdict after Ctrl+C', async () => {
    expect(await atTerminal('check', `${GOOD}\x03`)).toEqual({
      status: 130,
      screen: 'Account password (hidden): \r\n',
    });
  });

  it('does not take JSON lines from the keyboard, where they would show', async () => {
    expect(await atTerminal('check --jsonl')).toEqual({
      status: 2,
      screen: expect.stringContaining('--jsonl reads a pipe or a file'),
    });
  });

  it('points to the command line when there is no display', () => {
    expect(run([], '', { DISPLAY: undefined, WAYLAND_DISPLAY: undefined })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/no display.*ju-password check/s),
    });
  });
});
