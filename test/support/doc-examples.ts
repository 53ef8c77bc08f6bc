import { readFileSync } from 'node:fs';
import { fromRoot } from '../../scripts/paths';

/** The code blocks of one language on a page, so that a test runs what the reader would copy. */
export function codeBlocks(page: string, language: string): string[] {
  const text = readFileSync(fromRoot('docs', page), 'utf8');
  const block = new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms');
  return Array.from(text.matchAll(block), ([, code]) => code!);
}
