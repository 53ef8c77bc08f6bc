import type { Language } from './generator';

const LOCALES: Record<Language, string> = { en: 'en-GB', sv: 'sv-SE' };

export function clockTime(moment: number, language: Language): string {
  return new Date(moment).toLocaleTimeString(LOCALES[language], { timeStyle: 'short' });
}

export function weekday(moment: number, language: Language): string {
  return new Date(moment).toLocaleDateString(LOCALES[language], { weekday: 'long' });
}
