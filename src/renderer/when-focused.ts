/** Runs `action` now if the window has the focus, or else when it gets it. Returns a cancel function. */
export function whenFocused(action: () => void): () => void {
  if (document.hasFocus()) action();
  else window.addEventListener('focus', action, { once: true });
  return () => window.removeEventListener('focus', action);
}
