import { readFileSync } from 'node:fs';
import { fromRoot } from '../../../scripts/paths';

/** Each folder was made by running that commit's own code, and never changes. */
export const RELEASES = ['8e8057a', 'c6fac83'] as const;
export type Release = (typeof RELEASES)[number];

export const releasedFile = (release: Release, name: string) =>
  fromRoot('test/unit/released', release, name);
export const releasedJson = (release: Release, name: string) =>
  JSON.parse(readFileSync(releasedFile(release, name), 'utf8'));
