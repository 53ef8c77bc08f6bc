import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { SAVED_FORMS } from '../../../toolchain/encodings';
import { newProfile } from '../profile';

const read = (path: string) => readFileSync(path, 'utf8');

/** Each write then stops halfway, as on a disk that fills up. */
async function fillDisk() {
  const file = await open(import.meta.filename);
  const handles = Object.getPrototypeOf(file) as typeof file;
  await file.close();
  const full = vi.spyOn(handles, 'writeFile').mockImplementation(async function (
    this: typeof file,
  ) {
    await this.write('{"formatVer');
    throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
  });
  onTestFinished(() => full.mockRestore());
  return full;
}

it('starts on defaults, and writes nothing until something changes', () => {
  const { start, folder } = newProfile();
  const { settings } = start();
  expect(settings.value).toMatchObject({
    language: 'system',
    accountTypes: ['staff'],
    shortcut: null,
    remembered: [],
  });
  expect(settings.fault).toBeNull();
  expect(readdirSync(folder)).toEqual([]);
});

it('keeps a burst of changes over a restart, the last one winning', async () => {
  const { start, folder } = newProfile();
  const { settings } = start();
  void settings.set({ language: 'en', shortcut: null });
  void settings.set({ theme: 'dark' });
  void settings.set({ language: 'sv', theme: undefined });
  expect(settings.isSettled).toBe(false);
  await settings.settled();
  expect(settings.isSettled).toBe(true);
  expect(start().settings.value).toMatchObject({ language: 'sv', theme: 'dark', shortcut: null });
  expect(readdirSync(folder)).toEqual(['settings.json']);
});

it('keeps a field that a later release has added', async () => {
  const { start, settingsPath } = newProfile();
  writeFileSync(settingsPath, '{"formatVersion":1,"added":true}');
  await start().settings.set({ theme: 'dark' });
  expect(JSON.parse(read(settingsPath))).toMatchObject({ formatVersion: 1, added: true });
});

it.each(Object.entries(SAVED_FORMS))('reads a file saved as %s', (_name, save) => {
  const { start, settingsPath } = newProfile();
  writeFileSync(settingsPath, save('{\n"formatVersion": 1,\n"theme": "dark"\n}\n'));
  const { settings } = start();
  expect([settings.fault, settings.value.theme]).toEqual([null, 'dark']);
});

describe.each([
  ['damaged', ''],
  ['damaged', '{"formatVersion":1,"theme":"da'],
  ['damaged', '{"formatVersion":1,"theme":"purple"}'],
  ['damaged', '{"formatVersion":1,"lastChange":"2026-02-30"}'],
  ['damaged', '{"formatVersion":1,"shortcut":"Control+Alt+2"}'],
  ['newer', '{"formatVersion":2,"theme":"dark"}'],
])('a %s file, %j', (fault, text) => {
  function setUp() {
    const profile = newProfile();
    writeFileSync(profile.settingsPath, text);
    return { ...profile, settings: profile.start().settings };
  }

  it('is left alone, while changes last until quit', async () => {
    const { settings, settingsPath } = setUp();
    await settings.set({ language: 'sv' });
    expect(settings.fault).toBe(fault);
    expect(settings.value).toMatchObject({ language: 'sv', theme: 'system' });
    expect(read(settingsPath)).toBe(text);
  });

  it('is kept under another name when it is set aside', async () => {
    const { settings, settingsPath, start } = setUp();
    await settings.set({ language: 'sv' });
    await settings.setAside();
    expect(settings.fault).toBeNull();
    expect(read(`${settingsPath}.old`)).toBe(text);
    expect(start().settings.value.language).toBe('sv');
  });
});

it('starts afresh when the damaged file has been removed by hand', async () => {
  const { start, settingsPath } = newProfile();
  writeFileSync(settingsPath, 'damaged');
  const { settings } = start();
  rmSync(settingsPath);
  await settings.setAside();
  expect(settings.fault).toBeNull();
});

it('reports a file that cannot be read', () => {
  const { start, settingsPath } = newProfile();
  mkdirSync(settingsPath);
  expect(start().settings.fault).toBe('unreadable');
});

it('reports a folder that cannot be written to', async () => {
  const { start, folder } = newProfile();
  const { settings } = start();
  rmSync(folder, { recursive: true });
  writeFileSync(folder, '');
  expect(await settings.set({ theme: 'dark' })).toBe(false);
  expect([settings.fault, settings.value.theme]).toEqual(['unwritable', 'dark']);
});

it('leaves the old file whole when the disk fills up, and catches up later', async () => {
  const { start, folder } = newProfile();
  const { settings } = start();
  await settings.set({ language: 'sv' });
  const fullDisk = await fillDisk();
  await settings.set({ theme: 'dark' });
  expect(settings.fault).toBe('disk-full');
  expect(start().settings.value).toMatchObject({ language: 'sv', theme: 'system' });
  expect(readdirSync(folder)).toEqual(['settings.json']);

  fullDisk.mockRestore();
  await settings.set({ language: 'en' });
  expect(settings.fault).toBeNull();
  expect(start().settings.value).toMatchObject({ language: 'en', theme: 'dark' });
});

describe('a reset', () => {
  it('removes the file and the one set aside', async () => {
    const { start, settingsPath, folder } = newProfile();
    writeFileSync(settingsPath, 'damaged');
    const { settings } = start();
    await settings.setAside();
    await settings.set({ lastNotice: '2026-01-15', unsure: [] });
    await settings.reset();
    expect(settings.value.lastNotice).toBeNull();
    expect(readdirSync(folder)).toEqual([]);
  });

  it('goes on listing a record that is still in the keychain', async () => {
    const { start, settingsPath } = newProfile();
    const { settings } = start();
    await settings.set({ theme: 'dark', remembered: ['history'] });
    await settings.reset();
    expect(existsSync(settingsPath)).toBe(true);
    expect(start().settings.value).toMatchObject({ theme: 'system', remembered: ['history'] });
  });
});
