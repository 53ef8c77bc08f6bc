import type { Page } from '@playwright/test';

/**
 * The words that a person is given to read: runs of text between spaces that hold a letter or a
 * digit. Text below the fold counts, and so do notices and the clipboard bar. Left out are the
 * top bar, a password, closed folds and text for screen readers only.
 * While a dialog is open, only the dialog counts.
 */
export function visibleWords(page: Page, within = 'main'): Promise<string[]> {
  return page.evaluate((within) => {
    const root = document.querySelector('dialog[open]') ?? document.querySelector(within)!;
    const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    const words: string[] = [];
    while (texts.nextNode()) {
      const holder = texts.currentNode.parentElement!;
      if (
        !holder.checkVisibility() ||
        holder.closest('.unseen, .test-runtime, [data-secret], .spelling')
      )
        continue;
      words.push(...(texts.currentNode.textContent!.match(/\S*[\p{L}\p{N}]\S*/gu) ?? []));
    }
    return words;
  }, within);
}

/** How far the page can be scrolled down, in pixels. */
export function overflowOf(page: Page): Promise<number> {
  return page.evaluate(() =>
    Math.max(
      ...Array.from(
        document.querySelectorAll('html, .scroller'),
        ({ scrollHeight, clientHeight }) => scrollHeight - clientHeight,
      ),
    ),
  );
}
