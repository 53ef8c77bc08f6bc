import { app, dialog } from 'electron';
import { BUILT_IN_POLICY } from '../../policy/built-in';
import { EngineDataError } from '../../policy/engine-data-error';
import type { Language } from '../../shared/generator';
import { messagesFor, pickLanguage } from '../../shared/messages';

let isShown = false;

/** Explains why the app cannot go on, and then ends it. Only the first call has any effect. */
export async function exitWithError(error: unknown, language?: Language): Promise<void> {
  if (isShown) return;
  isShown = true;
  // Linux can show no dialog before this.
  await app.whenReady();
  const { common, desktop } = messagesFor(
    language ?? pickLanguage('system', app.getPreferredSystemLanguages()),
    BUILT_IN_POLICY,
  );
  const { damaged, notStarted } = desktop.fatal;
  const text =
    error instanceof EngineDataError
      ? { message: damaged.message, detail: damaged.detail(error.path) }
      : { message: notStarted, detail: String(error) };
  console.error(`${text.message}\n${text.detail}`);
  // The asynchronous form was seen to hang on Linux when the app has no window.
  dialog.showMessageBoxSync({
    ...text,
    type: 'error',
    title: common.appName,
    buttons: [desktop.quit],
  });
  app.exit(1);
}
