import { app } from 'electron';
import { join } from 'node:path';

/** A file or folder that the build made. */
export function builtPath(...parts: string[]): string {
  return join(app.getAppPath(), 'out', ...parts);
}

/** What starts this app again. An AppImage runs from a temporary mount, so it is the image itself. */
export function linuxProgramPath(): string {
  return process.env.APPIMAGE ?? process.execPath;
}
