import type { ReactNode } from 'react';
import type { Span } from '../../shared/span';
import { charactersOf } from '../../shared/spelling';

export function typeOf(character: string): 'digit' | 'capital' | 'small' | 'symbol' {
  if (/^\d$/.test(character)) return 'digit';
  if (/^\p{Lu}/u.test(character)) return 'capital';
  return /^\p{L}/u.test(character) ? 'small' : 'symbol';
}

interface Props {
  text: string;
  weak?: Partial<Span>[];
  /** Where `text` starts in the password, when it is only a part. */
  offset?: number;
}

/** Digits and symbols tinted, and the weak stretches underlined. */
export function TintedText({ text, weak = [], offset = 0 }: Props): ReactNode {
  return charactersOf(text).map((character, index) => {
    const at = offset + index;
    const isWeak = weak.some(({ start = 0, end = 0 }) => at >= start && at < end);
    return (
      <span key={index} className={`${typeOf(character)}${isWeak ? ' weak' : ''}`}>
        {character}
      </span>
    );
  });
}
