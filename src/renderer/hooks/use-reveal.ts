import { useLayoutEffect, useState } from 'react';
import { REVEAL_SECONDS, SPELL_SECONDS } from '../../shared/limits';
import { announceReveal } from '../secret-text';
import { useNotice } from './use-notice';

export type Reveal = 'masked' | 'shown' | 'spelt';

/** A reveal ends by itself: on a timer, when the window loses focus and when the screen locks. */
export function useReveal(): [Reveal, (reveal: Reveal) => void] {
  const [reveal, setReveal] = useState<Reveal>('masked');
  useNotice('blur', () => setReveal('masked'));
  useNotice('conceal', () => setReveal('masked'));

  useLayoutEffect(() => {
    if (reveal === 'masked') return;
    const mask = (): void => setReveal('masked');
    const announceEnd = announceReveal();
    const timer = setTimeout(mask, (reveal === 'spelt' ? SPELL_SECONDS : REVEAL_SECONDS) * 1000);
    return () => {
      clearTimeout(timer);
      announceEnd();
    };
  }, [reveal]);

  return [reveal, setReveal];
}
