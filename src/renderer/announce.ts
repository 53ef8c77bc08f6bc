/**
 * Has a screen reader say `text`, once the window is in front. Gives the function that takes it
 * back. Moving the focus is not enough: Orca follows it to a heading without a word.
 */
export function announce(text: string): () => void {
  const region = document.getElementById('announcer');
  const say = (): void => region?.replaceChildren(text);
  if (document.hasFocus()) say();
  else window.addEventListener('focus', say, { once: true });
  return () => {
    window.removeEventListener('focus', say);
    region?.replaceChildren();
  };
}
