import type { Language } from '../shared/generator';

export function systemLanguage(): Language {
  // Windows ignores LC_ALL, and a script needs one way to fix the language on every system.
  const locale = process.env.LC_ALL || new Intl.Collator().resolvedOptions().locale;
  return /^sv(?![a-z])/.test(locale) ? 'sv' : 'en';
}
