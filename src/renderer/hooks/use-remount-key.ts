import { useEffect, useLayoutEffect, useState, type RefObject } from 'react';

/**
 * Gives the key for a field that is made anew whenever its window is hidden with the focus in it.
 * When that window comes back, Orca is told only of a focus that has moved. Without that it takes
 * the keys for another program's, and speaks them.
 */
export function useRemountKey(field: RefObject<HTMLInputElement | null>): number {
  const [remount, setRemount] = useState({ key: 0, start: 0, end: 0 });

  useEffect(() => {
    const renew = (): void => {
      const old = field.current;
      if (!document.hidden || !old || old !== document.activeElement) return;
      const selection = { start: old.selectionStart ?? 0, end: old.selectionEnd ?? 0 };
      setRemount(({ key }) => ({ key: key + 1, ...selection }));
    };
    document.addEventListener('visibilitychange', renew);
    return () => document.removeEventListener('visibilitychange', renew);
  }, [field]);

  useLayoutEffect(() => {
    if (remount.key === 0) return;
    field.current?.focus();
    field.current?.setSelectionRange(remount.start, remount.end);
  }, [field, remount]);

  return remount.key;
}
