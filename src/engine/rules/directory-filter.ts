import type { Policy } from '../../shared/policy';
import type { Span } from '../../shared/span';
import { findNear, spanLength } from '../text/search';
import { foldAccents } from '../text/accents';
import type { NormalisedPassword } from '../text/normalise';
import { nameParts } from './personal-names';
import type { Rule } from './rule';

// Microsoft Entra Password Protection, as Microsoft documents it.
const SUBSTITUTIONS: Record<string, string> = { '0': 'o', '1': 'l', $: 's', '@': 'a' };
const PASSING_SCORE = 5;
const MIN_NAME_LENGTH = 4;
/** Stands in for the characters of a term that has been counted. */
const COUNTED = '\0';

interface Term {
  whole: string;
  /** A match within one edit holds one of the halves unchanged, so these rule most terms out fast. */
  head: string;
  tail: string;
}

export function createDirectoryFilter(policy: Policy): Rule {
  const terms = policy.bannedTerms
    .map((term) => substitute(foldAccents(term)))
    .filter((term) => term !== '')
    .sort((a, b) => b.length - a.length)
    .map(halve);
  // Four near matches of the longest term. Anything longer scores at least five.
  const longestThatCanFail = (PASSING_SCORE - 1) * ((terms[0]?.whole.length ?? 0) + 1);
  const tenantNames = refusedNames([foldAccents(policy.organisation)]);

  return ({ request, text }) => {
    if (request.kind !== 'account') return [];
    const password = substitute(policy.characters === 'any' ? withOtherScripts(text) : text.lower);
    const ownNames = request.user?.name ? refusedNames(nameParts([request.user.name])) : [];
    const span =
      findName(password, [...ownNames, ...tenantNames]) ??
      (password.length <= longestThatCanFail ? findFailingTerm(password, terms) : undefined);
    return span ? [{ code: 'directory-filter', ...span }] : [];
  };
}

/** As `text.lower`, but a letter of another script stays, so that a term in that script can match. */
function withOtherScripts({ characters }: NormalisedPassword): string {
  return Array.from(characters, (character) => foldAccents(character).charAt(0) || ' ').join('');
}

function findName(password: string, names: readonly string[]): Span | undefined {
  const name = names.find((candidate) => password.includes(candidate));
  return name === undefined ? undefined : findExact(password, name);
}

/** The first banned term, if the terms and the characters left over score too little together. */
function findFailingTerm(password: string, terms: readonly Term[]): Span | undefined {
  const suspects = terms.filter(
    ({ head, tail }) => password.includes(head) || password.includes(tail),
  );
  const found: Span[] = [];
  let rest = password;
  // Exact matches go first, or a near match would swallow the character that follows a term.
  for (const find of [findExact, findWithinOneEdit]) {
    for (const { whole } of suspects) {
      for (let span = find(rest, whole); span; span = find(rest, whole)) {
        found.push(span);
        rest = rest.slice(0, span.start) + COUNTED.repeat(spanLength(span)) + rest.slice(span.end);
      }
    }
  }
  const score = found.length + rest.replaceAll(COUNTED, '').length;
  return score < PASSING_SCORE ? found.sort((a, b) => a.start - b.start)[0] : undefined;
}

function findExact(text: string, term: string): Span | undefined {
  const start = text.indexOf(term);
  return start < 0 ? undefined : { start, end: start + term.length };
}

function findWithinOneEdit(text: string, term: string): Span | undefined {
  let offset = 0;
  for (const uncounted of text.split(COUNTED)) {
    const span = findNear(uncounted, term, 1);
    if (span && spanLength(span) > 0) return { start: offset + span.start, end: offset + span.end };
    offset += uncounted.length + 1;
  }
  return undefined;
}

function refusedNames(names: readonly string[]): string[] {
  return names.filter((name) => name.length >= MIN_NAME_LENGTH).map(substitute);
}

function halve(whole: string): Term {
  const middle = whole.length >> 1;
  return { whole, head: whole.slice(0, middle), tail: whole.slice(middle) };
}

function substitute(lower: string): string {
  return lower.replace(/[01$@]/g, (character) => SUBSTITUTIONS[character] ?? character);
}
