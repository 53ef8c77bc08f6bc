import type { FixChange } from '../../fix';

const CHANGES: Record<FixChange, string> = {
  trimmed: 'stray spaces removed',
  spaces: 'spaces replaced',
  letters: 'letters replaced',
  symbols: 'symbols replaced',
  words: 'random words added',
  length: 'made longer',
  uppercase: 'a capital added',
  lowercase: 'a small letter added',
  digit: 'a digit added',
  special: 'a symbol added',
};

export const fix = {
  apply: 'Fix it for me',
  addWords: 'Add random words',
  cannot: 'This cannot be mended.',
  fresh: 'Suggest a new one',
  done: (changes: FixChange[] | null) =>
    changes
      ? `Changed: ${changes.map((change) => CHANGES[change]).join(', ')}.`
      : 'This is a new, random password.',
  undo: 'Undo',
  copied: 'Copied',
  notCopied: 'Not copied',
};
