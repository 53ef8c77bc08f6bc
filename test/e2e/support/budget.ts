import { expect, type Page } from '@playwright/test';
import type { Language } from '../../../src/shared/generator';
import { textsIn } from './texts';
import { GUIDE_STEP, type Budget } from './tour/leg';
import { overflowOf, visibleWords } from './words';

/** Prints a screen's word count, holds it to its budget and returns the count. */
export async function holdBudget(page: Page, name: string, budget: Budget = {}): Promise<number> {
  const words = await visibleWords(page);
  const overflow = await overflowOf(page);
  const language = await page.locator('html').getAttribute('lang');
  const limit = budget.words ? ` (at most ${budget.words})` : '';
  const scrolls = overflow > 0 ? `, scrolls ${overflow} px` : '';
  console.log(`${language} ${name}: ${words.length} words${limit}${scrolls}`);
  if (budget.words)
    expect.soft(words.length, `${name}: ${words.join(' ')}`).toBeLessThanOrEqual(budget.words);
  if (budget.noScroll) expect.soft(overflow, `${name} scrolls`).toBe(0);
  if (budget.withClipboardBar) await holdRoomForClipboardBar(page, name, language as Language);
  return words.length;
}

async function holdRoomForClipboardBar(page: Page, name: string, language: Language) {
  // A dialog covers the bar.
  if (await page.locator('dialog[open]').count()) return;
  const { holding, mayBeInHistory, clearsIn, clearNow } = textsIn(language).secret.clipboard;
  const bar = [holding, mayBeInHistory, clearsIn(30), clearNow].join(' ').split(' ');
  const step = await visibleWords(page, '.scroller');
  expect
    .soft(step.length + bar.length, `${name} with the clipboard bar: ${step.join(' ')}`)
    .toBeLessThanOrEqual(GUIDE_STEP.words!);
}
