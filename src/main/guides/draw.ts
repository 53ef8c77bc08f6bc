import type { GeneratorOptions, PassphraseOptions } from '../../shared/generator';
import { strengthOf } from '../../shared/strength';
import type { PasswordKind, Verdict } from '../../shared/verdict';
import type { Engine, GenerateContext } from '../../engine';
import { GeneratorError } from '../../engine/generate/draw';
import { Secret } from '../secrets/secret';

/**
 * A random eduroam password may contain a word by chance and rate only "fair", so it is drawn
 * again.
 */
const MAX_TRIES = 5;

export interface JudgedPassword {
  secret: Secret;
  verdict: Verdict;
  entropy: number;
}

interface Origin {
  options: PassphraseOptions;
  swaps: number;
  /** The entropy as first drawn, and what the swaps have left of it. */
  drawnBits: number;
  entropy: number;
}

/**
 * A passphrase that remembers its swapped words, so that every screen subtracts the entropy that
 * they cost.
 */
class Passphrase extends Secret {
  constructor(
    text: string,
    readonly origin: Origin,
  ) {
    super(text);
  }
}

/** Generates a password with its verdict. Null if none passes with this person's details. */
export function draw(
  engine: Engine,
  options: GeneratorOptions,
  context: GenerateContext,
): JudgedPassword | null {
  return unlessImpossible(() => {
    const kind: PasswordKind = options.kind === 'eduroam' ? 'eduroam' : 'account';
    for (let tries = 1; ; tries += 1) {
      const { password, entropy } = engine.generate(options, context);
      const secret =
        options.kind === 'passphrase'
          ? new Passphrase(password, { options, swaps: 0, drawnBits: entropy, entropy })
          : new Secret(password);
      const verdict = judge(engine, secret, kind, context);
      const isPoor = kind === 'eduroam' && strengthOf(verdict, kind) === 'fair';
      if (!isPoor || tries === MAX_TRIES) return { secret, verdict, entropy };
    }
  });
}

/**
 * Another word at `position`, counted from 0. Null for anything but a generated passphrase. When
 * no other word passes there, the passphrase comes back as it was, with a fresh verdict.
 */
export function swapWord(
  engine: Engine,
  old: Secret,
  position: number,
  context: GenerateContext,
): JudgedPassword | null {
  if (!(old instanceof Passphrase)) return null;
  const { origin } = old;
  const swapped = unlessImpossible(() => {
    const phrase = { password: old.reveal(), options: origin.options, swaps: origin.swaps };
    const { password, entropy } = engine.swapWord(phrase, position, context);
    return new Passphrase(password, { ...origin, swaps: origin.swaps + 1, entropy });
  });
  const secret = swapped ?? old;
  const verdict = judge(engine, secret, 'account', context);
  return { secret, verdict, entropy: secret.origin.entropy };
}

/** The checker's verdict, less the cost of swapped words, which it cannot see in the text. */
export function judge(
  engine: Engine,
  secret: Secret,
  kind: PasswordKind,
  context: GenerateContext,
): Verdict {
  const verdict = engine.check({ password: secret.reveal(), kind, ...context });
  if (!(secret instanceof Passphrase) || secret.origin.swaps === 0) return verdict;
  const { drawnBits, entropy } = secret.origin;
  const bits = Math.min(verdict.bits, drawnBits) - (drawnBits - entropy);
  return { ...verdict, bits: Math.max(0, Math.floor(bits * 10) / 10) };
}

/** A passphrase, unless the policy leaves no room for one. */
export function preferredKind(engine: Engine): 'passphrase' | 'complex' {
  return engine.limits().words ? 'passphrase' : 'complex';
}

function unlessImpossible<Result>(attempt: () => Result): Result | null {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof GeneratorError) return null;
    throw error;
  }
}
