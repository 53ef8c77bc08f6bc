import { useEffect, useLayoutEffect, useState, type RefObject } from 'react';

/**
 * A React key that changes when the window is hidden with the focus in `field`, so that the field is
 * created again. When the window returns, Orca notices the focus only if it is on a new element.
 * Otherwise it does not know that the keys go to a password field, and speaks them.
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
