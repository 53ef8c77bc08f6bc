import type { EngineWithPolicy } from '../library/check-result';
import { generatePassword } from '../library/generate-password';
import type { GenerateCommand } from './arguments';
import { CommandError } from './command-error';
import { systemLanguage } from './locale';
import { print } from './output';

const PASSWORDS_PER_WRITE = 256;

export async function generate(
  { kind, language = systemLanguage(), count }: GenerateCommand,
  engineWithPolicy: EngineWithPolicy,
): Promise<void> {
  const nextLine = (): string => {
    const generated = generatePassword({ kind, language }, engineWithPolicy);
    if (!generated.ok) throw new CommandError(generated.fault);
    return `${generated.value}\n`;
  };
  for (let left = count; left > 0; left -= PASSWORDS_PER_WRITE) {
    const lines = Array.from({ length: Math.min(left, PASSWORDS_PER_WRITE) }, nextLine);
    if (!(await print(lines.join('')))) return;
  }
}
