import { app, dialog, type BrowserWindow, type FileFilter } from 'electron';
import { join } from 'node:path';

/** Null if the person cancels. */
export async function askFileToOpen(
  window: BrowserWindow,
  filters: FileFilter[],
): Promise<string | null> {
  const options = { defaultPath: app.getPath('downloads'), filters };
  const { filePaths } = await dialog.showOpenDialog(window, {
    ...options,
    properties: ['openFile'],
  });
  return filePaths[0] ?? null;
}

/** Null if the person cancels. */
export async function askWhereToSave(window: BrowserWindow, name: string): Promise<string | null> {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(app.getPath('downloads'), name),
    properties: ['showOverwriteConfirmation'],
  });
  return canceled ? null : filePath;
}
