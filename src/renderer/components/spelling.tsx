import type { ReactNode } from 'react';
import { spellingGroups } from '../../shared/spelling';
import { useCommon } from '../context';
import { typeOf } from './tinted-text';

/** The password in named tiles, for typing on a phone. A passphrase gets a tile for each word. */
export function Spelling({ text }: { text: string }): ReactNode {
  const { secret } = useCommon().t;

  function nameOf(tile: string): string {
    const type = typeOf(tile);
    if (type === 'symbol') return secret.symbol(tile);
    const isWord = type !== 'digit' && /^\p{L}{2}/u.test(tile);
    return isWord ? secret.words[type] : secret.characters[type];
  }

  return (
    <ol className="spelling">
      {spellingGroups(text).map((tiles, group) => (
        <li key={group}>
          {tiles.map((tile, index) => (
            <span key={index} className="tile">
              <span className={`mono ${typeOf(tile)}`}>{tile}</span>{' '}
              <span className="hint">{nameOf(tile)}</span>{' '}
            </span>
          ))}
        </li>
      ))}
    </ol>
  );
}
