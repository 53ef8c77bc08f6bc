import { createInterface } from 'node:readline';

/** Reads one line from the terminal without showing it. Ctrl+C and Ctrl+D give undefined. */
export function askHidden(prompt: string): Promise<string | undefined> {
  // With no output, readline still edits the line but has nowhere to echo it.
  const reader = createInterface({ input: process.stdin, terminal: true, historySize: 0 });
  // The prompt comes after readline has turned echo off, so that nothing typed can show.
  process.stderr.write(prompt);
  return new Promise((resolve) => {
    reader.once('line', (line) => {
      resolve(line);
      reader.close();
    });
    // After Ctrl+Z and `fg`, readline leaves its input paused.
    reader.on('SIGCONT', () => reader.resume());
    reader.once('close', () => {
      process.stderr.write('\n');
      resolve(undefined);
    });
  });
}
