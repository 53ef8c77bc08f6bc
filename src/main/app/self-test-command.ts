import { app } from 'electron';
import { writeFile } from 'node:fs/promises';
import { createEngineLoader } from '../../policy/engine-loader';
import { logError, statusOf } from '../../shared/log';
import { messagesFor } from '../../shared/messages';
import { hasFailed, SELF_TEST_EXIT as EXIT } from '../../shared/self-test';
import { builtPath } from '../desktop/paths';
import { runSelfTest } from '../diagnostics/self-test';
import { loadPolicyInForce } from './policy';

/**
 * `--self-test[=FILE]`: prints the report in English, or writes it to FILE, and gives the exit
 * status. It opens none of the app's windows or settings, so it can run beside the app.
 */
export async function runSelfTestCommand(file: string): Promise<number> {
  // Without a listener, Electron quits when the capture check closes its window.
  app.on('window-all-closed', () => undefined);
  app.dock?.hide();
  try {
    const engineFor = createEngineLoader(builtPath('data'));
    const [policyInForce] = await Promise.all([loadPolicyInForce(engineFor), app.whenReady()]);
    const { results, report } = await runSelfTest({
      policyInForce,
      engine: () => engineFor(policyInForce.policy),
      messages: () => messagesFor('en', policyInForce.policy),
    });
    // Plain quotes keep it ASCII, which every Windows code page shows rightly.
    const ascii = report.replace(/[‘’“”]/g, "'");
    if (!(await deliver(ascii, file))) return EXIT.notRun;
    return hasFailed(results) ? EXIT.somethingFailed : EXIT.nothingFailed;
  } catch (error) {
    logError('self-test.failed', error);
    await deliver(`The self-test could not run (${statusOf(error)}). Reinstall the app.\n`, file);
    return EXIT.notRun;
  }
}

/**
 * Writes the text to the file, or prints it if there is no file or the write fails. Returns whether
 * it reached the intended place.
 */
async function deliver(text: string, file: string): Promise<boolean> {
  if (file === '') return print(process.stdout, text);
  try {
    await writeFile(file, text);
    return true;
  } catch (error) {
    await print(process.stdout, text);
    await print(
      process.stderr,
      `The report could not be written to the file (${statusOf(error)}).\n`,
    );
    return false;
  }
}

/** Waits for the write, since `app.exit` does not. */
function print(stream: NodeJS.WriteStream, text: string): Promise<boolean> {
  return new Promise((resolve) => {
    // With no listener, a closed pipe would bring up Electron's error dialog.
    stream.once('error', (error) => logError('self-test.failed', error));
    stream.write(text, (error) => resolve(!error));
  });
}
