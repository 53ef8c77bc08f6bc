import type { Weights } from '../../src/engine/analysis/weights';
import { fromRoot } from '../paths';
import { FITTED } from './search';

export const WEIGHTS_FILE = fromRoot('src/engine/analysis/weights.ts');

/** The file's source with these values for its fitted weights. */
export function withValues(source: string, weights: Weights): string {
  return FITTED.reduce((text, { name }) => {
    const value = new RegExp(`(?<=\\b${name}: fitted\\()[^,]+`);
    if (!value.test(text)) throw new Error(`The weights file has no fitted value for ${name}.`);
    return text.replace(value, String(weights[name]));
  }, source);
}
