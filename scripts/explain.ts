import { createInterface } from 'node:readline';
import { CommandError } from '../src/cli/command-error';
import { analyse, type Analysis } from '../src/engine/analysis/analyse';
import { isKnown } from '../src/engine/analysis/lexicon/entry';
import { totalCost } from '../src/engine/analysis/match';
import { createModel } from '../src/engine/analysis/model';
import type { PhraseReading } from '../src/engine/analysis/phrase/layout';
import type { Phrase } from '../src/engine/analysis/phrase/phrase';
import type { Segment } from '../src/engine/analysis/segmentation';
import { WEIGHTS } from '../src/engine/analysis/weights';
import { createChecker } from '../src/engine/check';
import { normalise, type NormalisedPassword } from '../src/engine/text/normalise';
import { BUILT_IN_POLICY } from '../src/policy/built-in';
import { printTable } from './bench/table';
import { readLexicon } from './built-data';
import { runScript } from './run';

const USAGE = 'Usage: npm run explain [-- --eduroam], with the password on standard input.';

/** Rounds first, as the checker does, so that a tiny negative cost is not printed as -0.0. */
const bits = (cost: number): string => (Math.round(cost * 10) / 10).toFixed(1);

await runScript(async () => {
  const given = process.argv.slice(2);
  if (given.some((one) => one !== '--eduroam')) throw new CommandError(USAGE);
  const kind = given.length > 0 ? 'eduroam' : 'account';

  const password = await readPassword();
  const { maxLength } = BUILT_IN_POLICY.account;
  const text = normalise(password, maxLength);
  if (text.length > maxLength)
    throw new CommandError(`The password is longer than ${maxLength} characters.`);

  const lexicon = readLexicon();
  printAnalysis(text, analyse(text, kind, createModel(BUILT_IN_POLICY, lexicon, WEIGHTS)));
  const { ok, findings } = createChecker(BUILT_IN_POLICY, lexicon)({ password, kind });
  console.log(`Verdict: ${ok ? 'passes' : findings.map(({ code }) => code).join(', ')}.`);
});

async function readPassword(): Promise<string> {
  if (process.stdin.isTTY) console.error('Type an example password. It will be shown.');
  const lines = createInterface({ input: process.stdin });
  for await (const line of lines) {
    lines.close();
    if (line !== '') return line;
  }
  throw new CommandError(USAGE);
}

function printAnalysis(text: NormalisedPassword, analysis: Analysis): void {
  const { mixed, phrase, baseline, listed, threshold, strongestStretch } = analysis;
  printSegments(
    `As a mix of words, patterns and characters: ${bits(mixed.cost)} bits`,
    text,
    mixed.segments,
  );
  if (phrase) printPhrase(text, analysis.asPhrase, phrase);
  if (strongestStretch > 0)
    console.log(`A stretch between the words has ${bits(strongestStretch)} bits alone.`);
  if (baseline < Infinity) console.log(`As random syllables: ${bits(baseline)} bits.`);
  if (listed) console.log(`As a variant of a listed password: ${bits(listed.cost)} bits.`);
  console.log(`Strength: ${bits(analysis.bits)} bits. The threshold is ${bits(threshold)}.`);
}

function printPhrase(text: NormalisedPassword, reading: PhraseReading, phrase: Phrase): void {
  const { words, independentWords, related, sentence } = phrase;
  const { prior } = reading.layout;
  const note = sentence ? '' : ' (too few words to count towards the strength)';
  printSegments(`As a phrase: ${bits(reading.cost)} bits${note}`, text, reading.segments);
  if (prior > 0) console.log(`Scattered capitals add ${bits(prior)} bits to the table.`);
  console.log(`Words: ${words}, of which ${independentWords} are different and unrelated.`);
  if (related) console.log(`As a ${related.kind}: ${bits(phrase.costAsRelated)} bits.`);
  if (!sentence) return;
  console.log(`As running text (${sentence.language.name}): ${bits(sentence.costAsText)} bits.`);
  console.log(
    `Log-odds of a sentence: ${bits(sentence.costAsRandomWords)} as random words, less ` +
      `${bits(sentence.costAsText)} as text, and a prior of ${bits(sentence.prior)}: ${bits(sentence.logOdds)}.`,
  );
}

function printSegments(
  title: string,
  text: NormalisedPassword,
  segments: readonly Segment[],
): void {
  const characters = Array.from(text.characters);
  printTable(
    title,
    ['Text', 'Match', 'Choice', 'Capitals', 'Disguise', 'Penalty', 'Bits'],
    segments.map(({ match, cost }) => [
      JSON.stringify(characters.slice(match.start, match.end).join('')),
      match.kind === 'word' && !isKnown(match.entry) ? 'unknown word' : match.kind,
      ...[match.cost, match.capitalCost, match.disguiseCost, cost - totalCost(match), cost].map(
        bits,
      ),
    ]),
  );
}
