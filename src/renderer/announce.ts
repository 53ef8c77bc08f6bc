import { whenFocused } from './when-focused';

/**
 * Has a screen reader say `text`, once the window is in front. Gives the function that takes it
 * back. Moving the focus is not enough: Orca follows it to a heading without a word.
 */
export function announce(text: string): () => void {
  const region = document.getElementById('announcer');
  const cancel = whenFocused(() => region?.replaceChildren(text));
  return () => {
    cancel();
    region?.replaceChildren();
  };
}
