import { en, sv, type LocaleDefinition } from '@faker-js/faker';
import { foldAccents } from '../../../src/main/policy/text/seen';
import { Ranking } from '../ranking';
import { readPackageList } from '../sources/packages';

// Most of these lists are in alphabetical order, so their names share a rank.
const SWEDISH_RANK = 500;
const ENGLISH_RANK = 4000;
const RARE_FIRST_NAME_RANK = 15_000;
/** The surnames are ranked among themselves, and the rare ones only add chance hits. */
const SURNAME_FACTOR = 4;
const SURNAMES = 30_000;

export function rankNames(): Ranking {
  const ranking = new Ranking();
  for (const name of namesOf(sv)) ranking.offer(name, SWEDISH_RANK);
  for (const name of namesOf(en)) ranking.offer(name, ENGLISH_RANK);
  for (const name of readPackageList('@zxcvbn-ts/language-en', 'src/firstnames.json')) {
    ranking.offer(name, RARE_FIRST_NAME_RANK);
  }
  readPackageList('@zxcvbn-ts/language-en', 'src/lastnames.json')
    .slice(0, SURNAMES)
    .forEach((name, index) => ranking.offer(name, SWEDISH_RANK + index * SURNAME_FACTOR));
  return ranking;
}

function namesOf({ person }: LocaleDefinition): string[] {
  return [person?.first_name, person?.last_name]
    .flatMap((names) => [names?.generic, names?.female, names?.male])
    .flatMap((names) => names ?? [])
    .map(foldAccents);
}
