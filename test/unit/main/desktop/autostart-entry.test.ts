import { expect, it } from 'vitest';
import { autostartEntry, isAutostartOn } from '../../../../src/main/desktop/autostart-entry';

const linesFor = (...command: string[]) => autostartEntry('Helper', command).split('\n');

it('is a desktop entry that goes quiet once the program is gone', () => {
  const lines = linesFor('/opt/app/run', '--hidden');
  expect(lines[0]).toBe('[Desktop Entry]');
  expect(lines).toEqual(
    expect.arrayContaining([
      'Type=Application',
      'Name=Helper',
      'TryExec=/opt/app/run',
      'Exec="/opt/app/run" "--hidden"',
    ]),
  );
});

// The Desktop Entry Specification, "The Exec key".
it.each([
  ['/home/åsa/My Apps', '"/home/åsa/My Apps"'],
  ['100%', '"100%%"'],
  ['$HOME', String.raw`"\\$HOME"`],
  ['a"b', String.raw`"a\\"b"`],
  ['a`b', '"a\\\\`b"'],
  ['a\\b', String.raw`"a\\\\b"`],
  ['a\nHidden=true', String.raw`"a\nHidden=true"`],
])('writes the argument %j as %s', (argument, written) => {
  expect(linesFor('run', argument)).toContain(`Exec="run" ${written}`);
});

it.each([
  ['/opt/a\nHidden=true\n/run', String.raw`/opt/a\nHidden=true\n/run`],
  ['/opt/a\r\nExec=other', String.raw`/opt/a\r\nExec=other`],
  ['/opt/a\\nb\tc', String.raw`/opt/a\\nb\tc`],
  ['/opt/a\u2028Hidden=true\u2028/run', '/opt/a\u2028Hidden=true\u2028/run'],
])('the path or name %j stays one value', (text, written) => {
  const entry = autostartEntry(text, [text]);
  const lines = entry.trimEnd().split(/[\r\n]/);
  const keys = lines.slice(1).map((line) => line.split('=')[0]);
  expect(keys).toEqual(['Type', 'Name', 'TryExec', 'Exec', 'Icon']);
  expect(lines).toEqual(expect.arrayContaining([`Name=${written}`, `TryExec=${written}`]));
  expect(isAutostartOn(entry)).toBe(true);
});

it.each([
  ['', true],
  ['Hidden=false\n', true],
  ['Hidden=true\n', false],
  ['X-GNOME-Autostart-enabled = false\r\n', false],
  ['X-MATE-Autostart-enabled=false', false],
])('with %j added by the desktop, is on: %s', (added, isOn) => {
  expect(isAutostartOn(autostartEntry('Helper', ['run']) + added)).toBe(isOn);
});
