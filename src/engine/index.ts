export { LexiconError } from './analysis/lexicon/format';
export { createEngine } from './engine';
export type { Engine, EngineData } from './engine';
export { GeneratorError } from './generate/draw';
export type { RandomInteger } from './generate/draw';
export type { GenerateContext } from './generate/generator';
export { isValidPersonnummer } from './personnummer';
