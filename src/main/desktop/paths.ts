import { app } from 'electron';
import { join } from 'node:path';

/** A file or folder that the build made. */
export function builtPath(...parts: string[]): string {
  return join(app.getAppPath(), 'out', ...parts);
}
