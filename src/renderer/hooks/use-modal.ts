import { useLayoutEffect, useRef, type RefObject } from 'react';

/** Gives the ref for a `<dialog>` that is open, and modal, for as long as it is rendered. */
export function useModal(): RefObject<HTMLDialogElement | null> {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // `close()` returns the focus to where it was. Removing the element would not.
    return () => element?.close();
  }, []);
  return dialog;
}
