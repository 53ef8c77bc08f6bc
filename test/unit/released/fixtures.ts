import { readFileSync } from 'node:fs';
import { fromRoot } from '../../../scripts/paths';

/** Made by running that commit's own code. They record what is out there, so they never change. */
export const RELEASED = fromRoot('test/unit/released/8e8057a');

export const releasedFile = (name: string) => fromRoot(RELEASED, name);
export const releasedJson = (name: string) => JSON.parse(readFileSync(releasedFile(name), 'utf8'));
