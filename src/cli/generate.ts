import { GeneratorError, type Engine } from '../engine';
import type { GenerateCommand } from './arguments';
import { CommandError } from './command-error';
import { systemLanguage } from './locale';
import { print } from './output';

const PASSWORDS_PER_WRITE = 256;

export async function generate(
  { kind, language = systemLanguage(), count }: GenerateCommand,
  engine: Engine,
): Promise<void> {
  if (kind === 'passphrase' && engine.limits().words === null) {
    throw new CommandError("The policy's account.maxLength leaves no room for a passphrase.");
  }
  try {
    const options = engine.defaults(kind, language);
    for (let left = count; left > 0; left -= PASSWORDS_PER_WRITE) {
      const length = Math.min(left, PASSWORDS_PER_WRITE);
      const lines = Array.from({ length }, () => `${engine.generate(options).password}\n`);
      if (!(await print(lines.join('')))) return;
    }
  } catch (error) {
    if (!(error instanceof GeneratorError)) throw error;
    throw new CommandError(`No password of the kind "${kind}" could be made under this policy.`);
  }
}
