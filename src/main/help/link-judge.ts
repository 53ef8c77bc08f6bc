import type { LinkJudgement } from '../../shared/links';
import { HAS_SCHEME, hasUserPart } from './link-text';

export type Portals = Record<'change' | 'reset', URL>;

/** Whether the host belongs to whoever has the portals. */
export function isOwnHost(host: string, { change, reset }: Portals): boolean {
  return [change, reset].some(({ hostname }) => `.${host}`.endsWith(`.${ownerOf(hostname)}`));
}

/** One bare address, by its host. */
export function judge(text: string, link: URL, host: string, portals: Portals): LinkJudgement {
  if (hasUserPart(text)) return 'user-trick';

  const both = [portals.change, portals.reset];
  // A portal may share its host with other pages, or lie inside the other portal.
  const [portal] = both
    .filter((address) => address.hostname === host && folderOf(link).startsWith(folderOf(address)))
    .sort((one, other) => other.pathname.length - one.pathname.length);
  if (portal) {
    if (link.protocol !== 'https:') return 'not-https';
    if (link.port !== portal.port) return 'other-port';
    if (!HAS_SCHEME.test(text)) return 'no-scheme';
    return portal === portals.change ? 'change-portal' : 'reset-portal';
  }
  if (/(^|\.)xn--/.test(host)) return 'punycode';

  const names = both.map(({ hostname }) => hostname);
  const domains = names.map(ownerOf);
  if (isOwnHost(host, portals)) return 'same-domain';
  if (domains.some((domain) => `.${host}`.includes(`.${domain}.`))) return 'subdomain-trick';
  if (names.some((name) => host.startsWith(name))) return 'subdomain-trick';
  if (names.some((name) => resembles(host, name))) return 'look-alike';
  const rest = (link.pathname + link.search + link.hash).toLowerCase();
  return names.some((name) => rest.includes(name)) ? 'path-trick' : 'other-site';
}

function folderOf({ pathname }: URL): string {
  return pathname.endsWith('/') ? pathname : `${pathname}/`;
}

/** `myaccount.ju.se` belongs to whoever has `ju.se`. */
function ownerOf(host: string): string {
  const labels = host.split('.');
  return labels.length > 2 ? labels.slice(1).join('.') : host;
}

/** The name as a hurried eye takes it in. */
function outline(host: string): string {
  return host
    .replace(/[.-]/g, '')
    .replaceAll('rn', 'm')
    .replaceAll('vv', 'w')
    .replaceAll('0', 'o')
    .replace(/[1ij]/g, 'l')
    .replace(/(.)\1+/g, '$1');
}

function resembles(host: string, portal: string): boolean {
  const seen = outline(host);
  const real = outline(portal);
  if (seen.includes(real) || host.split(/[.-]/).join('.').endsWith(ownerOf(portal))) return true;
  // The same first name on a near domain, or the same domain under a near name.
  let start = 0;
  while (start < real.length && seen[start] === real[start]) start += 1;
  let end = 0;
  while (end < real.length - start && seen.at(-1 - end) === real.at(-1 - end)) end += 1;
  return real.length - start - end <= 2;
}
