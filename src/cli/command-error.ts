/** A foreseen failure. Its message is written for the user and never holds a piece of the input. */
export class CommandError extends Error {}

/** Any other error's message could quote a password, so only its kind and place are shown. */
export function describeFailure(error: unknown): string {
  if (error instanceof CommandError) return error.message;
  if (!(error instanceof Error)) return 'Unexpected failure.';
  const { code = error.name, stack = '', message } = error as NodeJS.ErrnoException;
  const frames = stack.replace(message, '').match(/^ {4}at .*/gm) ?? [];
  return [`Unexpected failure (${code}).`, ...frames].join('\n');
}
