// Measures the app beside an empty Electron window. Name `timing` or `idle` to run only that part.
import { App, commandLine, storeSettings, WITH_SHORTCUT } from '../../../test/e2e/support/app';
import { startDesktop, type Desktop } from '../../../test/e2e/support/desktop';
import { Outside } from '../../../test/e2e/support/outside';
import { CommandError } from '../../../src/cli/command-error';
import { fromRoot } from '../../paths';
import { runScript } from '../../run';
import { median } from '../statistics';
import { printTable } from '../table';
import { IDLE_SECONDS, measureIdle } from './idle';
import { timeLaunch, writeEmptyApp } from './launch';
import { timeKeystroke, timePopup } from './response';

const ROUNDS = 31;
const TYPED = 'Talbok-valhaj-lockvara-mule-blyg-blankett3';

function row(name: string, times: number[]): string[] {
  return [name, `${median(times).toFixed(0)} ms`, `${Math.max(...times).toFixed(0)} ms`];
}

async function printTiming(desktop: Desktop, emptyApp: string): Promise<void> {
  const launches = { empty: [] as number[], ours: [] as number[] };
  for (let round = 0; round < ROUNDS; round += 1) {
    launches.empty.push(await timeLaunch(desktop, emptyApp));
    launches.ours.push(await timeLaunch(desktop, fromRoot()));
  }

  const outside = new Outside(desktop);
  const app = await App.launch(desktop, { at: 'Check', settings: WITH_SHORTCUT });
  const keystrokes: number[] = [];
  for (const key of TYPED) keystrokes.push(await timeKeystroke(app, outside, key));
  const popups: number[] = [];
  while (popups.length < ROUNDS) popups.push(await timePopup(app, outside));
  await app.quit();

  printTable(
    'App timing',
    ['From, to', 'Median', 'Slowest'],
    [
      row('Launch to an empty Electron window', launches.empty),
      row('Launch to Home', launches.ours),
      row('Shortcut to a focused popup', popups),
      row('Keystroke to verdict', keystrokes),
    ],
  );
  console.log(`Launch ratio: ${(median(launches.ours) / median(launches.empty)).toFixed(2)}`);
}

async function printIdle(desktop: Desktop, emptyApp: string): Promise<void> {
  const outside = new Outside(desktop);
  await storeSettings(desktop, { ...WITH_SHORTCUT, trayExplained: true });
  const checkAndClose = async (): Promise<void> => {
    // From Home's heading to its third errand, Check.
    await outside.press('Tab', 'Tab', 'Tab', 'Return');
    await outside.type(TYPED);
    await outside.press('alt+F4');
  };
  const empty = await measureIdle(desktop, await commandLine([], emptyApp));
  const idle = {
    'An empty Electron window': empty,
    'Ours, started in the tray': await measureIdle(desktop, await commandLine(['--hidden'])),
    'Ours, used and closed': await measureIdle(desktop, await commandLine(), checkAndClose),
  };
  const memory = (ours: number, theirs: number): string =>
    `${ours.toFixed(0)} MB (${(ours / theirs).toFixed(2)})`;
  printTable(
    'Idle',
    ['App', 'Memory at first', 'Memory later', `Processor time in ${IDLE_SECONDS} s`],
    Object.entries(idle).map(([name, { megabytesAtFirst, megabytes, milliseconds }]) => [
      name,
      memory(megabytesAtFirst, empty.megabytesAtFirst),
      memory(megabytes, empty.megabytes),
      `${milliseconds} ms`,
    ]),
  );
}

await runScript(async () => {
  const part = process.argv[2];
  if (part !== undefined && part !== 'timing' && part !== 'idle') {
    throw new CommandError('Name the part "timing" or "idle", or none for both.');
  }
  const desktop = await startDesktop({ tray: true });
  try {
    const emptyApp = await writeEmptyApp(desktop);
    if (part !== 'idle') await printTiming(desktop, emptyApp);
    if (part !== 'timing') await printIdle(desktop, emptyApp);
  } finally {
    await desktop.stop();
  }
});
