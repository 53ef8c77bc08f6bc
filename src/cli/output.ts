import { CommandError } from './command-error';

// A failed write is reported to its callback below. Without a listener it would also crash Node.
// eslint-disable-next-line local/no-dropped-cause
process.stdout.on('error', () => undefined);

/**
 * Waits until the text has been taken, so a slow reader slows the run instead of filling memory.
 * Returns false once the reader has left, as `head` does.
 */
export function print(text: string): Promise<boolean> {
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error?: NodeJS.ErrnoException | null) => {
      if (!error) resolve(true);
      else if (error.code === 'EPIPE') resolve(false);
      else
        reject(new CommandError(`The output could not be written (${error.code ?? error.name}).`));
    });
  });
}
