import { MAX_MESSAGE_TEXT } from '../shared/limits';
import { bridge } from './bridge';

// A one-line field drops line ends silently, so it holds this sign in their place.
const LINE_END_SIGN = '␊';

export const toFieldText = (text: string): string => text.replace(/\r\n?|\n/g, LINE_END_SIGN);
export const fromFieldText = (text: string): string =>
  text.slice(0, MAX_MESSAGE_TEXT).replaceAll(LINE_END_SIGN, '\n');

export function replaceSelection(field: HTMLInputElement, text: string): void {
  field.setRangeText(text, field.selectionStart ?? 0, field.selectionEnd ?? 0, 'end');
  field.dispatchEvent(new Event('input', { bubbles: true }));
}

/** Screen capture stays blocked this long after masking, so that the page has been repainted. */
const REPAINT_MS = 150;

let lastSelectedSecret = '';
let revealCount = 0;

function selectedSecret(): string {
  const field = document.activeElement;
  if (field instanceof HTMLInputElement && field.closest('[data-secret]')) {
    if (field.type === 'password') return '';
    return fromFieldText(field.value.slice(field.selectionStart ?? 0, field.selectionEnd ?? 0));
  }
  const selection = getSelection();
  const secrets = Array.from(document.querySelectorAll('[data-secret]'));
  const touchesSecret = secrets.some((secret) => selection?.containsNode(secret, true));
  return touchesSecret ? String(selection).replace(/^\n+|\n+$/g, '') : '';
}

/** Ctrl+C on anything marked `data-secret` goes through main, which clears it again. */
export function guardSecretText(): void {
  const copy = (event: ClipboardEvent): void => {
    const text = selectedSecret();
    if (!text) return;
    event.preventDefault();
    void bridge.ask('clipboard:copy', { text });
    if (event.type === 'cut' && event.target instanceof HTMLInputElement) {
      replaceSelection(event.target, '');
    }
  };
  document.addEventListener('copy', copy);
  document.addEventListener('cut', copy);
  document.addEventListener('dragstart', (event) => event.preventDefault());
  document.addEventListener('selectionchange', () => {
    lastSelectedSecret = selectedSecret() || lastSelectedSecret;
  });
}

/** Asks main to block screen capture before a password shows. Returns the function that ends it. */
export function blockCapture(onBlocked: () => void): () => void {
  let hasEnded = false;
  revealCount += 1;
  void bridge.ask('secret:showing', { showing: true }).then(() => {
    if (!hasEnded) onBlocked();
  });
  return () => {
    hasEnded = true;
    revealCount -= 1;
    setTimeout(() => void bridge.ask('secret:showing', { showing: revealCount > 0 }), REPAINT_MS);
    // On Linux, selected text is copied to the primary selection, which the middle button pastes.
    if (lastSelectedSecret)
      void bridge.ask('clipboard:drop-selection', { text: lastSelectedSecret });
    lastSelectedSecret = '';
  };
}
