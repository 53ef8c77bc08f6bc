import { execFileSync, spawnSync } from 'node:child_process';
import { closeSync, existsSync, mkdirSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CommandError } from '../../../src/cli/command-error';
import { fromRoot } from '../../paths';
import { installWindowsNode } from './windows-node';

export const WINE_PACKAGES = [
  'gcc-mingw-w64-x86-64-win32',
  'locales',
  'wine',
  'wine64',
  // It reserves Windows' fixed addresses, which a new process's heap may otherwise land on.
  'wine64-preloader',
];

/** Wine names the home and temporary folders after the user, so every path has a space and an Å. */
const USER = 'Åsa Öberg';
const LOCALES = { Swedish: 'sv_SE', English: 'en_US' };
const STAND_INS = ['bcryptprimitives', 'wlanapi'];
/** Far over the longest run, so that it only ends a hang. */
const TIMEOUT_MS = 40 * 60_000;

export type WindowsLanguage = keyof typeof LOCALES;

/** A Wine prefix in a folder, with Windows' Node and the stand-in libraries. */
export class WineMachine {
  readonly home: string;
  readonly systemFolder: string;
  private readonly node: string;

  constructor(private readonly folder: string) {
    this.home = this.onDriveC('users', USER);
    this.systemFolder = this.onDriveC('windows/system32');
    this.node = this.onDriveC('Program Files/nodejs/node.exe');
  }

  install(): void {
    if (!existsSync(this.node)) {
      this.compileLocales();
      this.run(['wineboot', '--init']);
      this.run(['winecfg', '-v', 'win10']);
      installWindowsNode(this.node, this.folder);
    }
    for (const name of STAND_INS) this.compileStandIn(name);
  }

  /** Runs Windows' Node in a folder on drive C, and prints what it wrote. */
  runNode(args: string[], cwd: string, language: WindowsLanguage): void {
    console.log(this.run([this.node, ...args], cwd, language));
  }

  /** Ends every process of this prefix. */
  shutDown(): void {
    const env = this.environment('English');
    for (const flag of ['--kill', '--wait']) spawnSync('wineserver', [flag], { env });
  }

  private onDriveC(...parts: string[]): string {
    return join(this.folder, 'prefix/drive_c', ...parts);
  }

  private environment(language: WindowsLanguage): NodeJS.ProcessEnv {
    return {
      PATH: process.env.PATH,
      CI: process.env.CI,
      NO_COLOR: '1',
      HOME: this.folder,
      USER,
      // Wine takes Windows' language from these. The command line does not read them on Windows.
      LOCPATH: join(this.folder, 'locales'),
      LANG: `${LOCALES[language]}.UTF-8`,
      WINDOWS_LANGUAGE: language,
      WINEPREFIX: join(this.folder, 'prefix'),
      WINEDEBUG: '-all',
      // With the first three off, Wine downloads nothing and adds nothing to the desktop's menus.
      WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=d;wlanapi=n',
    };
  }

  private run(args: string[], cwd = this.folder, language: WindowsLanguage = 'English'): string {
    // Windows' Node cannot write to a Unix pipe.
    const logPath = join(this.folder, 'output.log');
    const log = openSync(logPath, 'w');
    const input = openSync(logPath, 'r');
    const { status } = spawnSync('wine', args, {
      cwd,
      env: this.environment(language),
      stdio: [input, log, log],
      timeout: TIMEOUT_MS,
    });
    for (const file of [input, log]) closeSync(file);
    const output = readFileSync(logPath, 'utf8');
    if (status !== 0) throw new CommandError(`${output}\nFailed under Wine: ${args.join(' ')}`);
    return output;
  }

  private compileLocales(): void {
    mkdirSync(join(this.folder, 'locales'), { recursive: true });
    for (const locale of Object.values(LOCALES)) {
      const target = join(this.folder, 'locales', `${locale}.UTF-8`);
      execFileSync('localedef', ['--inputfile', locale, '--charmap', 'UTF-8', target]);
    }
  }

  /** Compiles it into the system folder, as the app loads no library from anywhere else. */
  private compileStandIn(name: string): void {
    const source = fromRoot('test/wine/stand-ins', `${name}.c`);
    const library = join(this.systemFolder, `${name}.dll`);
    const flags = ['-shared', '-Wall', '-Werror', '-o', library, source, '-ladvapi32'];
    execFileSync('x86_64-w64-mingw32-gcc', flags, { stdio: 'inherit' });
  }
}
