import { build } from 'electron-builder';
import { execFileSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { checkBinaries } from '../../packaging/check-binaries';

/**
 * Packs the app for Windows from Linux, by the real configuration, into the checkout's dist/.
 * Two of Wine's files stand in for Electron's, and a list of files stands in for the signing key.
 */
export async function packageForWindows(checkout: string, systemFolder: string): Promise<void> {
  const electronDist = join(checkout, 'dist/electron');
  cpSync(join(systemFolder, 'msiexec.exe'), join(electronDist, 'electron.exe'));
  cpSync(join(systemFolder, 'version.dll'), join(electronDist, 'ffmpeg.dll'));
  // The builder edits the program's resources, which fails if it has debug symbols.
  execFileSync('x86_64-w64-mingw32-strip', [join(electronDist, 'electron.exe')]);

  const signed: string[] = [];
  const sign = ({ path }: { path: string }): Promise<void> => {
    signed.push(relative(join(checkout, 'dist/win-unpacked'), path));
    return Promise.resolve();
  };
  // The builder packs the project in the working folder.
  process.chdir(checkout);
  await build({
    win: ['dir'],
    x64: true,
    publish: 'never',
    config: {
      electronDist,
      electronFuses: null,
      afterPack: checkBinaries,
      win: { electronLanguages: [], signtoolOptions: { sign } },
    },
  });
  writeFileSync(join(checkout, 'dist/signed.json'), JSON.stringify([...new Set(signed)]));
}
