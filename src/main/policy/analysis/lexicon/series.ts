import { hashOf } from './fingerprints';

/** Words that come to mind together, written without accents. The lexicon includes them all. */
export const SERIES: readonly string[] = [
  `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen
   sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety
   hundred thousand million billion
   noll ett en tva tvaa tre fyra fem sex sju atta aatta nio tio elva tolv tretton fjorton femton
   sexton sjutton arton nitton tjugo trettio fyrtio femtio sextio sjuttio attio nittio hundra tusen`,
  `first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth
   forsta andra tredje fjarde femte sjatte sjunde attonde nionde tionde elfte tolfte`,
  'uno dos tres cuatro cinco seis siete ocho eins zwei drei vier funf sechs sieben acht',
  'un deux trois quatre cinq six sept huit neuf dix',
  `monday tuesday wednesday thursday friday saturday sunday mon tue wed thu fri sat sun
   mandag maandag tisdag onsdag torsdag fredag lordag loerdag sondag soendag man tis ons tor fre`,
  `january february march april may june july august september october november december
   januari februari mars maj juni juli augusti oktober jan feb mar apr jun jul aug sep oct okt nov dec`,
  'spring summer autumn fall winter var sommar host vinter',
  'north south east west norr soder oster vaster nord syd ost vast',
  'up down left right upp ner vanster hoger',
  'second minute hour day week month year sekund minut timme dag vecka manad ar',
  `red orange yellow green blue indigo violet purple pink brown black white grey gray
   rod gul gron bla violett lila rosa brun svart vit gra rott gult gront blatt`,
  `mercury venus earth mars jupiter saturn uranus neptune pluto
   merkurius jorden tellus saturnus neptunus`,
  `aries taurus gemini cancer leo virgo libra scorpio sagittarius capricorn aquarius pisces vaduren
   oxen tvillingarna kraftan lejonet jungfrun vagen skorpionen skytten stenbocken vattumannen fiskarna`,
  `alpha alfa bravo charlie delta echo foxtrot golf hotel india juliet juliett kilo lima mike
   november oscar papa quebec romeo sierra tango uniform victor whiskey xray yankee zulu`,
  `adam bertil cesar caesar david erik filip gustav helge ivar johan kalle ludvig martin niklas olof
   petter qvintus rudolf sigurd tore urban viktor wilhelm xerxes yngve zata ake arlig osten`,
  `alpha alfa beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho
   sigma tau upsilon phi chi psi omega`,
  `hydrogen helium lithium beryllium boron carbon nitrogen oxygen fluorine neon
   vate litium bor kol kvave syre fluor`,
  'do re mi fa so sol la ti si',
  'ace king queen jack ess kung dam knekt hearts spades diamonds clubs hjarter spader ruter klover',
  'pride greed lust envy gluttony wrath sloth hogmod girighet vallust avund frosseri vrede lattja',
  'doc grumpy happy sleepy bashful sneezy dopey kloker butter glader trotter blyger prosit toker',
  'dasher dancer prancer vixen comet cupid donner blitzen rudolph',
  'genesis exodus leviticus numbers deuteronomy joshua judges matthew mark luke john acts romans',
  'tummetott slickepott langeman gullebrand lilla vickevire',
  'viskan atran nissan lagan',
  'head shoulders knees toes eyes ears mouth nose huvud axlar kna ta ogon oron kinden',
  'eeny meeny miny moe eenie meenie minie',
  'ole dole doff kinke lane koff koffe',
  'appel pappel pirum parum puff',
  'tinker tailor soldier sailor rich poor beggar thief',
  'correct horse battery staple',
  'quick brown fox jumps jumped over lazy dog',
  'flygande beckasiner backasiner soka hwila vila mjuka tuvor',
  'lorem ipsum dolor sit amet consectetur adipiscing elit',
  'foo bar baz qux quux corge grault garply waldo',
];

/** Two words of a series meet by chance; three do not. */
const MIN_MEMBERS = 3;

let hashedSeries: Set<number>[] | undefined;

/** How many of these different words come for free once the first of their series is guessed. */
export function countInSeries(wordHashes: readonly number[]): number {
  hashedSeries ??= SERIES.map((series) => new Set(series.split(/\s+/).map(hashOf)));
  let free = 0;
  for (const series of hashedSeries) {
    let members = 0;
    for (const hash of wordHashes) if (series.has(hash)) members++;
    if (members >= MIN_MEMBERS) free += members - 1;
  }
  return free;
}
