import type { Language } from '../generator';
import type { CompatiblePolicy, Policy } from '../policy';
import { completePolicy } from '../policy-rules';
import type { Preferences } from '../settings';
import { en } from './en';
import { sv } from './sv';

export type Messages = ReturnType<typeof en>;

const TEXTS: Record<Language, (policy: Policy) => Messages> = { en, sv };

/** Each language under its own name, so that its speakers can find it. */
export const LANGUAGE_OPTIONS: { value: Language; lang: Language; label: string }[] = [
  { value: 'sv', lang: 'sv', label: 'Svenska' },
  { value: 'en', lang: 'en', label: 'English' },
];

/** Every number, address and name in the texts comes from `policy`. */
export function messagesFor(language: Language, policy: CompatiblePolicy): Messages {
  return TEXTS[language](completePolicy(policy));
}

export function pickLanguage(choice: Preferences['language'], systemLanguages: string[]): Language {
  if (choice !== 'system') return choice;
  const codes = systemLanguages.map((tag) => tag.toLowerCase().split(/[-_]/)[0] ?? '');
  return codes.find((code): code is Language => Object.hasOwn(TEXTS, code)) ?? 'en';
}
