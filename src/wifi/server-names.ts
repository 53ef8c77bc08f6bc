// Which servers a profile's names let in, whatever the system's way to write them.
import { getDomain } from 'tldts';
import { DOMAIN_NAME, isWithin, SERVER_NAME } from '../shared/domain-names';
import type { ServerName } from '../shared/wifi-profile';

/** The servers that one name lets in. All of them have one owner. */
export interface Scope {
  name: string;
  /** `suffix` is the name and those under it, and `wildcard` only those under it. */
  match: 'exact' | 'suffix' | 'wildcard';
}

/** Null for a public suffix such as `se` or `ac.uk`, under which anyone can get a name. */
export const ownerOf = (name: string): string | null =>
  DOMAIN_NAME.test(name) ? getDomain(name, { allowPrivateDomains: true }) : null;

export const withoutWildcard = (name: string): string => name.replace(/^\*\./, '');

export const isWildcard = (name: string): boolean => name.startsWith('*.');

/**
 * Classifies a name from the settings. Some devices match by suffix, so a public suffix is never
 * `exact`.
 */
export function serverNameOf(name: string): ServerName {
  if (!SERVER_NAME.test(name)) return { match: 'substring', name };
  if (isWildcard(name)) return { match: 'wildcard', name };
  return { match: ownerOf(name) === null ? 'suffix' : 'exact', name };
}

/** Null if a stranger could match. The names are alternatives, so one loose name undoes the rest. */
export function scopesOf(names: ServerName[]): Scope[] | null {
  const scopes = names.flatMap(scopesOfOne);
  return scopes.length > 0 && scopes.every((scope) => scope !== null) ? scopes : null;
}

/** As `scopesOf`, but leaves the loose names out. */
export const strictScopesOf = (names: ServerName[]): Scope[] =>
  names.flatMap(scopesOfOne).filter((scope) => scope !== null);

function scopesOfOne({ match, name }: ServerName): (Scope | null)[] {
  switch (match) {
    case 'exact':
      return [{ match, name }];
    case 'suffix':
      return [owned(match, name.replace(/^\./, ''))];
    case 'wildcard':
      return [owned(match, withoutWildcard(name))];
    case 'pattern':
      return alternativesOf(name).map(scopeOfPattern);
    case 'substring':
      // A stranger can put any text at the start of a name of their own.
      return [null];
  }
}

const owned = (match: Scope['match'], name: string): Scope | null =>
  ownerOf(name) === null ? null : { match, name };

/** Splits at each `|` that is outside parentheses. */
function alternativesOf(pattern: string): string[] {
  const alternatives = [''];
  let depth = 0;
  for (const [token] of pattern.matchAll(/\\.|\[[^\]]*\]|./g)) {
    if (token === '(') depth += 1;
    if (token === ')') depth -= 1;
    if (token === '|' && depth <= 0) alternatives.push('');
    else alternatives.push(`${alternatives.pop()}${token}`);
  }
  return alternatives;
}

/**
 * Only a literal end that begins with an escaped dot binds a pattern to one owner. A bare dot
 * matches any character, so `.*.example.org` also lets in `badexample.org`. The last dot may be
 * bare, as no other character there gives a top-level domain.
 */
function scopeOfPattern(pattern: string): Scope | null {
  if (/\(\?|#/.test(pattern)) return null;
  const body = pattern.replace(/^\^|\$$/g, '').replace(/(?<!\\)\.(?=[A-Za-z]+$)/, '\\.');
  const parts = body.replaceAll('\\-', '-').split('\\.');
  const lastLoose = parts.findLastIndex((part) => !/^[\w-]+$/.test(part));
  const name = parts.slice(lastLoose + 1).join('.');
  return lastLoose < 0 ? { match: 'exact', name } : owned('wildcard', name);
}

/** Whether some server's name fits both. */
export function overlap(a: Scope, b: Scope): boolean {
  const isSame = a.name.toLowerCase() === b.name.toLowerCase();
  if (isSame) return [a.match, b.match].sort().join() !== 'exact,wildcard';
  return (
    (a.match !== 'exact' && isWithin(b.name, a.name)) ||
    (b.match !== 'exact' && isWithin(a.name, b.name))
  );
}

/** The same servers in the form of `NetworkSettings.serverNames`. */
export function namesForSettings(scopes: Scope[]): string[] {
  const names = scopes.flatMap(({ match, name }) => [
    ...(match === 'wildcard' ? [] : [name]),
    ...(match === 'exact' ? [] : [`*.${name}`]),
  ]);
  return [...new Set(names)];
}
