import { Fragment, useLayoutEffect, useRef, type MouseEvent, type ReactNode } from 'react';
import { wordSpans } from '../../shared/generator';
import type { Span } from '../../shared/span';
import { useCommon } from '../context';
import { TintedText } from './tinted-text';

interface Props {
  text: string;
  weak?: Partial<Span>[];
  onSwap: (position: number) => void;
  /** Called if the words are removed while one of them has the focus. */
  onFocusLost: () => void;
}

/** Someone who swaps a word twice in a row makes a double click, which would select the text. */
function keepUnselected(event: MouseEvent): void {
  if (event.detail > 1) event.preventDefault();
}

/** A revealed passphrase in which each word is the button that swaps it. */
export function SwappableWords({ text, weak, onSwap, onFocusLost }: Props): ReactNode {
  const { swap } = useCommon().t.secret;
  const line = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const words = line.current;
    return () => {
      if (words?.contains(document.activeElement)) onFocusLost();
    };
  }, [onFocusLost]);

  const words = wordSpans(text);
  const part = (start: number, end?: number): ReactNode => (
    <TintedText text={text.slice(start, end)} weak={weak} offset={start} />
  );
  return (
    <span ref={line}>
      {words.map(({ start, end }, position) => (
        <Fragment key={position}>
          <span className="word-and-joint">
            <button
              type="button"
              className="word"
              title={swap.word(position + 1)}
              onMouseDown={keepUnselected}
              onClick={() => onSwap(position)}
            >
              {part(start, end)}
            </button>
            {part(end, words[position + 1]?.start)}
          </span>
          <wbr />
        </Fragment>
      ))}
    </span>
  );
}
