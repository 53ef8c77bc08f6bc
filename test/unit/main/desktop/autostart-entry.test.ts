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
  ['', true],
  ['Hidden=false\n', true],
  ['Hidden=true\n', false],
  ['X-GNOME-Autostart-enabled = false\r\n', false],
  ['X-MATE-Autostart-enabled=false', false],
])('with %j added by the desktop, is on: %s', (added, isOn) => {
  expect(isAutostartOn(autostartEntry('Helper', ['run']) + added)).toBe(isOn);
});
