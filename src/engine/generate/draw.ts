import type { Range } from '../../shared/generator';

/** A uniform integer from 0 up to but not including `bound`, from the system's CSPRNG. */
export type RandomInteger = (bound: number) => number;

/** One way to make a password. Every password that `draw` can give is equally likely. */
export interface Recipe {
  draw(random: RandomInteger): string | undefined;
  /** log2 of the number of passwords that `draw` can give. */
  entropy: number;
}

export class GeneratorError extends Error {
  override name = 'GeneratorError';
}

export function pick(choices: ArrayLike<string>, random: RandomInteger): string {
  const choice = choices[random(choices.length)];
  if (choice === undefined) throw new GeneratorError('The random source is out of range.');
  return choice;
}

export function requireInRange(
  what: string,
  value: number,
  { min, max }: Pick<Range, 'min' | 'max'>,
): void {
  if (Number.isInteger(value) && value >= min && value <= max) return;
  throw new GeneratorError(`The ${what} must be a whole number from ${min} to ${max}.`);
}

export function rangeAround(preferred: number, min: number, max: number): Range {
  return { min, max, initial: Math.min(Math.max(preferred, min), max) };
}
