import type { Language } from '../shared/generator';

export function systemLanguage(): Language {
  return /^sv\b/.test(new Intl.Collator().resolvedOptions().locale) ? 'sv' : 'en';
}
