import { isWithin } from '../../shared/domain-names';
import type { LinkJudgement } from '../../shared/links';
import { HAS_SCHEME, hasUserPart, hostName } from './link-text';

export interface OwnSites {
  change: URL;
  reset: URL;
  /** From the policy, not from the portals: a portal may be one tenant at a shared host. */
  domains: readonly string[];
}

/** Judges one address that is in no wrapper. `text` is the address as it was written. */
export function judgeAddress(text: string, link: URL, own: OwnSites): LinkJudgement {
  if (hasUserPart(text)) return 'user-trick';

  const host = hostName(link);
  const portals = [own.change, own.reset];
  // A portal may share its host with other pages, or lie inside the other portal.
  const [portal] = portals
    .filter((address) => address.hostname === host && folderOf(link).startsWith(folderOf(address)))
    .sort((one, other) => other.pathname.length - one.pathname.length);
  if (portal) {
    if (link.protocol !== 'https:') return 'not-https';
    if (link.port !== portal.port) return 'other-port';
    if (!HAS_SCHEME.test(text)) return 'no-scheme';
    // Portals at a shared page can differ in their query alone.
    const exact = portals.find((address) => isSamePage(text, link, address));
    if (!exact) return 'carries-more';
    return exact === own.change ? 'change-portal' : 'reset-portal';
  }

  if (/(^|\.)xn--/.test(host)) return 'punycode';
  const portalHosts = portals.map(({ hostname }) => hostname);
  const isOwn = portalHosts.includes(host) || own.domains.some((domain) => isWithin(host, domain));
  if (isOwn) return 'same-domain';
  if (own.domains.some((domain) => `.${host}`.includes(`.${domain}.`))) return 'subdomain-trick';
  if (portalHosts.some((name) => host.startsWith(name))) return 'subdomain-trick';
  if (own.domains.some((domain) => host.endsWith(`-${domain}`))) return 'look-alike';
  if (portalHosts.some((name) => resembles(host, name))) return 'look-alike';
  const rest = (link.pathname + link.search + link.hash).toLowerCase();
  return portalHosts.some((name) => rest.includes(name)) ? 'path-trick' : 'other-site';
}

function isSamePage(text: string, link: URL, portal: URL): boolean {
  const pageOf = (url: URL): string => hostName(url) + folderOf(url) + url.search + url.hash;
  // `new URL` removes `/folder/..`, which could hide an address in the folder's name.
  return pageOf(link) === pageOf(portal) && !/[/\\](?:\.|%2e){2}/i.test(text);
}

function folderOf({ pathname }: URL): string {
  return pathname.endsWith('/') ? pathname : `${pathname}/`;
}

/** Folds together the letters that a hurried reader mixes up, such as `rn` and `m`. */
function foldLookAlikes(host: string): string {
  return host
    .replace(/[.-]/g, '')
    .replaceAll('rn', 'm')
    .replaceAll('vv', 'w')
    .replaceAll('0', 'o')
    .replace(/[1ij]/g, 'l')
    .replace(/(.)\1+/g, '$1');
}

function resembles(host: string, portal: string): boolean {
  const seen = foldLookAlikes(host);
  const real = foldLookAlikes(portal);
  if (seen.includes(real)) return true;
  // Also when they differ in one place only, by at most two of the portal's letters.
  let start = 0;
  while (start < real.length && seen[start] === real[start]) start += 1;
  let end = 0;
  while (end < real.length - start && seen.at(-1 - end) === real.at(-1 - end)) end += 1;
  // A much longer name with a different start is just another host under the same domain.
  return real.length - start - end <= 2 && (start > 0 || seen.length <= real.length + 2);
}
