import { useLayoutEffect, useState } from 'react';
import { REVEAL_SECONDS, SPELL_SECONDS } from '../../shared/limits';
import { blockCapture } from '../secret-text';
import { useMainEvent } from './use-main-event';

export type Reveal = 'masked' | 'shown' | 'spelt';

export type RevealControl = [Reveal, (reveal: Reveal) => void];

/**
 * A reveal begins once main has blocked screen capture. It ends by itself: on a timer, when the
 * screen locks, and when the window loses focus unless the step is to type it in another window.
 */
export function useReveal({ staysOnBlur = false } = {}): RevealControl {
  const [wanted, setWanted] = useState<Reveal>('masked');
  const [isCaptureBlocked, setCaptureBlocked] = useState(false);
  const isWanted = wanted !== 'masked';
  useMainEvent('blur', () => {
    if (!staysOnBlur) setWanted('masked');
  });
  useMainEvent('conceal', () => setWanted('masked'));

  useLayoutEffect(() => {
    if (!isWanted) return;
    const unblock = blockCapture(() => setCaptureBlocked(true));
    return () => {
      unblock();
      setCaptureBlocked(false);
    };
  }, [isWanted]);

  useLayoutEffect(() => {
    if (wanted === 'masked') return;
    const seconds = wanted === 'spelt' || staysOnBlur ? SPELL_SECONDS : REVEAL_SECONDS;
    const timer = setTimeout(() => setWanted('masked'), seconds * 1000);
    return () => clearTimeout(timer);
  }, [wanted, staysOnBlur]);

  return [isCaptureBlocked ? wanted : 'masked', setWanted];
}
