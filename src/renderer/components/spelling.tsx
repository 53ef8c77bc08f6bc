import type { ReactNode } from 'react';
import { useCommon } from '../context';
import { charactersOf, typeOf } from './tinted-text';

/** One tile to a character, named, for typing on a phone. */
export function Spelling({ text }: { text: string }): ReactNode {
  const { t } = useCommon();
  return (
    <ol className="spelling">
      {charactersOf(text).map((character, index) => {
        const type = typeOf(character);
        return (
          <li key={index}>
            <span className={`mono ${type}`}>{character}</span>
            <span className="hint">
              {type === 'symbol' ? t.secret.symbol(character) : t.secret.characters[type]}
            </span>
          </li>
        );
      })}
    </ol>
  );
}
