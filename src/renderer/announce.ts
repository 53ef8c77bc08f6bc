import { whenFocused } from './when-focused';

/**
 * Has a screen reader say `text` once the window has the focus, and returns a cancel function.
 * Moving the focus is not enough, as Orca does not read a heading that gets it.
 */
export function announce(text: string): () => void {
  const region = document.getElementById('announcer');
  const cancel = whenFocused(() => region?.replaceChildren(text));
  return () => {
    cancel();
    region?.replaceChildren();
  };
}
