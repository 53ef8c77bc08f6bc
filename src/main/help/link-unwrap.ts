import { unescape } from 'node:querystring';
import { hostName } from './link-text';

const SAFE_LINKS = /^(?:[a-z0-9]+\.)?safelinks\.protection\.(?:outlook\.com|office365\.us)$/;
const TEAMS = /^(?:statics\.teams\.cdn\.office\.net|teams\.public\.onecdn\.static\.microsoft)$/;
const PROOFPOINT = /^urldefense\.(?:com|us|proofpoint\.com)$/;
const BASE64_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';

/** Only these pages are trusted to lead where they say; any site can carry a `url=`. */
const FILTERS: [host: RegExp, path: RegExp, open: (link: URL) => string | null][] = [
  [SAFE_LINKS, /^\/(?:ap\/[\w-]+\/?)?$/, (link) => parameter(link, 'url')],
  [
    TEAMS,
    /^\/evergreen-assets\/safelinks\/\d+\/atp-safelinks\.html$/,
    (link) => parameter(link, 'url'),
  ],
  [PROOFPOINT, /^\/v1\/url$/, (link) => parameter(link, 'u')],
  [PROOFPOINT, /^\/v2\/url$/, proofpoint2],
  [PROOFPOINT, /^\/v3\//, proofpoint3],
];

export function unwrap(link: URL): { target: string } | 'unreadable' | 'not-wrapped' {
  const onHost = FILTERS.filter(([host]) => host.test(hostName(link)));
  if (onHost.length === 0) return 'not-wrapped';
  if (link.protocol !== 'https:' || link.port !== '') return 'unreadable';
  const target = onHost.find(([, path]) => path.test(link.pathname))?.[2](link);
  return target ? { target } : 'unreadable';
}

/** Whether the link looks like a redirect, on a host that is not one of `FILTERS`. */
export function carriesLink(link: URL): boolean {
  return (
    [...link.searchParams.values()].some((value) => /^https?:/i.test(value)) ||
    /\.mimecast(protect)?\.com$/.test(link.hostname)
  );
}

/** With two values, there is no knowing which one the filter follows. */
function parameter(link: URL, name: string): string | null {
  const [pair, ...more] = [...link.searchParams].filter(([key]) => key.toLowerCase() === name);
  return pair && more.length === 0 ? pair[1] : null;
}

/** Percent-encoding, with `-` for `%` and `_` for `/`. */
function proofpoint2(link: URL): string | null {
  const escaped = parameter(link, 'u')
    ?.replaceAll('_', '/')
    .replace(/-(?=[0-9A-F]{2})/g, '%');
  return escaped ? unescape(escaped) : null;
}

/** A star stands for the next character of those kept at the end, and `**A` for the next two. */
function proofpoint3(link: URL): string | null {
  const parts = /^\/v3\/__(.+?)__;([\w-]*)(?:!|$)/.exec(link.pathname + link.search);
  if (!parts) return null;
  const [, starred = '', encoded = ''] = parts;
  const kept = Array.from(Buffer.from(encoded, 'base64url').toString());
  let used = 0;
  const target = starred.replace(/\*(?:\*([\w-]))?/g, (_, run?: string) => {
    const from = used;
    used += run === undefined ? 1 : BASE64_DIGITS.indexOf(run) + 2;
    return kept.slice(from, used).join('');
  });
  return used === kept.length ? target : null;
}
