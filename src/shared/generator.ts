export const LANGUAGES = ['sv', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

export type GeneratorOptions =
  | {
      kind: 'complex';
      length: number;
      symbols: boolean;
      /** Also use look-alikes, dead keys, quotes and the symbols that need AltGr. */
      awkward: boolean;
    }
  | {
      kind: 'passphrase';
      language: Language;
      words: number;
      /** One of `GeneratorLimits.separators`. */
      separator: string;
    }
  | { kind: 'eduroam'; symbols: boolean };

export type GeneratorKind = GeneratorOptions['kind'];
export type PassphraseOptions = Extract<GeneratorOptions, { kind: 'passphrase' }>;

export interface Range {
  min: number;
  max: number;
  initial: number;
}

/** The policy as the limits of the controls: any mix inside these yields a passing password. */
export interface GeneratorLimits {
  length: Range;
  /** Null when the policy's maximum length leaves no room for a passphrase. */
  words: Record<Language, Range> | null;
  /** The first is the default. The empty string joins capitalised words. */
  separators: string[];
  /** Whether symbols are a choice. They are not when the policy requires one, or allows none. */
  symbols: boolean;
}

export interface Generated {
  password: string;
  /** The exact entropy of the generator, in bits. The checker's `bits` is only an estimate. */
  entropy: number;
}

/** Where the words of a generated passphrase lie. With no separator, a capital starts each. */
export function wordSpans(passphrase: string): { start: number; end: number }[] {
  return Array.from(passphrase.matchAll(/[A-Z]?[a-z]+/g), ({ 0: word, index }) => ({
    start: index,
    end: index + word.length,
  }));
}

/** The nearest options that the limits allow, for ones that were chosen under other limits. */
export function withinLimits(options: GeneratorOptions, limits: GeneratorLimits): GeneratorOptions {
  const clamp = (value: number, { min, max }: Range): number => Math.min(max, Math.max(min, value));
  if (options.kind === 'eduroam') return options;
  if (options.kind === 'complex')
    return { ...options, length: clamp(options.length, limits.length) };
  const { words, separators } = limits;
  return {
    ...options,
    words: words ? clamp(options.words, words[options.language]) : options.words,
    separator: separators.includes(options.separator) ? options.separator : (separators[0] ?? ''),
  };
}
