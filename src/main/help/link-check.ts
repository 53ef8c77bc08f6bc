import type { LinkJudgement, LinkReport } from '../../shared/links';
import type { Policy } from '../../shared/policy';
import { parseLink, unwrap } from './link-unwrap';

const MAX_WRAPPERS = 4;
const HAS_SCHEME = /^[a-z][a-z0-9+-]*:(?!\d+(\/|$))/i;

/** Says where a pasted link leads, without opening it. */
export function inspectLink(pasted: string, addresses: Policy['addresses']): LinkReport {
  const portals = { change: new URL(addresses.change), reset: new URL(addresses.reset) };
  // Mail programs put brackets or quotes round a link.
  let text = pasted.trim().replace(/^[<(["'“”‘’«»](.*)[>)\]"'“”‘’«»]$/, '$1');

  for (let wrappers = 0; wrappers <= MAX_WRAPPERS; wrappers += 1) {
    const unwrapped = wrappers > 0;
    const hasScheme = HAS_SCHEME.test(text);
    const link = /\s/.test(text) ? null : parseLink(hasScheme ? text : `https://${text}`);
    const host = link?.hostname.replace(/\.$/, '') ?? '';
    if (!link || !/[.:]/.test(host)) {
      return { judgement: unwrapped ? 'wrapped-unknown' : 'not-a-link', host: null, unwrapped };
    }
    const judgement = judge(text, link, host, portals);
    const wrapper = judgement === 'other-site' || judgement === 'path-trick' ? unwrap(link) : null;
    if (!wrapper || wrapper === 'not-wrapped') return { judgement, host, unwrapped };
    if (wrapper.target === null) return { judgement: 'wrapped-unknown', host, unwrapped };
    text = wrapper.target;
  }
  return { judgement: 'wrapped-unknown', host: null, unwrapped: true };
}

function judge(
  text: string,
  link: URL,
  host: string,
  portals: Record<'change' | 'reset', URL>,
): LinkJudgement {
  // Read from the text, since programs disagree on where a host with a backslash ends.
  const authority = /^(?:(?:[a-z][a-z0-9+-]*:)?[/\\]+)?([^/?#]*)/i.exec(text)?.[1] ?? '';
  if (authority.includes('@')) return 'user-trick';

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
  if (domains.some((domain) => `.${host}`.endsWith(`.${domain}`))) return 'same-domain';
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
