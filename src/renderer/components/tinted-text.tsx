import type { ReactNode } from 'react';
import type { Stretch } from '../../shared/verdict';

export function charactersOf(text: string): string[] {
  return Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
}

export function typeOf(character: string): 'digit' | 'capital' | 'small' | 'symbol' {
  if (/^\d$/.test(character)) return 'digit';
  if (/^\p{Lu}/u.test(character)) return 'capital';
  return /^\p{L}/u.test(character) ? 'small' : 'symbol';
}

/** Digits and symbols tinted, and the weak stretches underlined. */
export function TintedText({ text, weak = [] }: { text: string; weak?: Stretch[] }): ReactNode {
  return charactersOf(text).map((character, index) => {
    const isWeak = weak.some(({ start = 0, end = 0 }) => index >= start && index < end);
    return (
      <span key={index} className={`${typeOf(character)}${isWeak ? ' weak' : ''}`}>
        {character}
      </span>
    );
  });
}
