import { allLocales, en, sv, type LocaleDefinition } from '@faker-js/faker';
import { foldAccents } from '../../../src/engine/text/accents';
import { Ranking } from '../ranking';
import { readPackageList, type DataPackage } from '../sources/packages';

// Most of these lists are in alphabetical order, so their names share a rank.
const SWEDISH_RANK = 500;
const ENGLISH_RANK = 4000;
const RARE_FIRST_NAME_RANK = 16_000;
const FOREIGN_SURNAME_OR_TOWN_RANK = 64_000;
/** The English surnames are ranked among themselves, and the rare ones only add false matches. */
const SURNAME_FACTOR = 4;
const SURNAMES = 30_000;

const FIRST_NAME_FILES: [DataPackage, string][] = [
  ['@zxcvbn-ts/language-en', 'firstnames'],
  ['@zxcvbn-ts/language-de', 'firstnames'],
  ['@zxcvbn-ts/language-es-es', 'firstnames'],
  ['@zxcvbn-ts/language-fi', 'femaleFirstnames'],
  ['@zxcvbn-ts/language-fi', 'maleFirstnames'],
  ['@zxcvbn-ts/language-nl-be', 'girlsFirstnames'],
  ['@zxcvbn-ts/language-nl-be', 'boysFirstnames'],
  ['@zxcvbn-ts/language-pl', 'femaleFirstnames'],
  ['@zxcvbn-ts/language-pl', 'maleFirstnames'],
];

export function rankNames(): Ranking {
  const ranking = new Ranking();
  const offer = (names: readonly string[], rank: number): void => {
    for (const name of names) ranking.offer(foldAccents(name), rank);
  };

  offer([...namesIn(sv, 'first_name'), ...namesIn(sv, 'last_name')], SWEDISH_RANK);
  offer([...namesIn(en, 'first_name'), ...namesIn(en, 'last_name')], ENGLISH_RANK);
  for (const locale of Object.values(allLocales)) {
    offer(namesIn(locale, 'first_name'), RARE_FIRST_NAME_RANK);
    offer(namesIn(locale, 'last_name'), FOREIGN_SURNAME_OR_TOWN_RANK);
    offer(locale.location?.city_name ?? [], FOREIGN_SURNAME_OR_TOWN_RANK);
  }
  for (const [pack, file] of FIRST_NAME_FILES) {
    offer(readPackageList(pack, `src/${file}.json`), RARE_FIRST_NAME_RANK);
  }
  readPackageList('@zxcvbn-ts/language-en', 'src/lastnames.json')
    .slice(0, SURNAMES)
    .forEach((name, index) => ranking.offer(name, SWEDISH_RANK + index * SURNAME_FACTOR));
  return ranking;
}

function namesIn({ person }: LocaleDefinition, part: 'first_name' | 'last_name'): string[] {
  const names = person?.[part];
  return [names?.generic, names?.female, names?.male].flatMap((list) => list ?? []);
}
