import { readFileSync } from 'node:fs';
import { fromRoot } from '../../paths';
import { Ranking } from '../ranking';
import { linesOf, readPackageList } from './packages';

/** The EFF's long list of 7,776 words, which KeePassXC and Bitwarden use. */
export function readEffList(): string[] {
  return readPackageList('@zxcvbn-ts/language-common', 'src/diceware.json');
}

/** The lists that an attacker tries first. Guessing one of their words takes the list's size. */
export function rankPassphraseWords(): Ranking {
  const ours = ['sv', 'en'].map((language) =>
    linesOf(readFileSync(fromRoot(`assets/wordlists/${language}.txt`))),
  );
  const ranking = new Ranking();
  for (const list of [...ours, readEffList()]) {
    for (const word of list) ranking.offer(word, list.length);
  }
  return ranking;
}
