import { hostName } from './link-text';

/** A filter's link, as the link inside and all else that it holds. */
export interface Wrapper {
  target: string;
  rest: string;
}

const SAFE_LINKS = /^(?:[a-z0-9]+\.)?safelinks\.protection\.(?:outlook\.com|office365\.us)$/;
const TEAMS = /^(?:statics\.teams\.cdn\.office\.net|teams\.public\.onecdn\.static\.microsoft)$/;
const PROOFPOINT = /^urldefense\.(?:com|us|proofpoint\.com)$/;
/** A link from Teams also names the service that vets it. */
const TEAMS_SERVICE = /^teams\.(?:microsoft\.com|cloud\.microsoft)$/;
const BASE64_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';

/** Only these pages are trusted to lead where they say; any site can carry a `url=`. */
const FILTERS: [host: RegExp, path: RegExp, open: (link: URL) => Wrapper | null][] = [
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

export function unwrap(link: URL): Wrapper | 'unreadable' | 'not-wrapped' {
  const onHost = FILTERS.filter(([host]) => host.test(hostName(link)));
  if (onHost.length === 0) return 'not-wrapped';
  if (link.protocol !== 'https:' || link.port !== '') return 'unreadable';
  return onHost.find(([, path]) => path.test(link.pathname))?.[2](link) ?? 'unreadable';
}

export function isFilterHost(host: string): boolean {
  return SAFE_LINKS.test(host) || TEAMS_SERVICE.test(host);
}

/** Whether a site that we do not trust says that it sends the visitor on. */
export function carriesLink(link: URL): boolean {
  return (
    [...link.searchParams.values()].some((value) => /^https?:/i.test(value)) ||
    /\.mimecast(protect)?\.com$/.test(link.hostname)
  );
}

/** With two values, there is no knowing which one the filter follows. */
function parameter(link: URL, name: string): Wrapper | null {
  const pairs = link.search.slice(1).split('&');
  const [pair = '', ...more] = pairs.filter((one) => {
    const [key] = new URLSearchParams(one).keys();
    return key?.toLowerCase() === name;
  });
  const [target] = new URLSearchParams(pair).values();
  if (target === undefined || more.length > 0) return null;
  return { target, rest: `?${pairs.filter((one) => one !== pair).join('&')}${link.hash}` };
}

function proofpoint2(link: URL): Wrapper | null {
  const wrapper = parameter(link, 'u');
  if (!wrapper) return null;
  const escaped = wrapper.target.replaceAll('_', '/').replace(/-(?=[0-9A-F]{2})/g, '%');
  try {
    return { ...wrapper, target: decodeURIComponent(escaped) };
  } catch {
    return null;
  }
}

/** A star stands for the next character of those kept at the end, and `**A` for the next two. */
function proofpoint3(link: URL): Wrapper | null {
  const parts = /^\/v3\/__(.+?)__;([\w-]*)(!.*)$/.exec(link.pathname + link.search);
  if (!parts) return null;
  const [, starred = '', encoded = '', rest = ''] = parts;
  const kept = Array.from(Buffer.from(encoded, 'base64url').toString());
  let used = 0;
  const target = starred.replace(/\*(?:\*([\w-]))?/g, (_, run?: string) => {
    const from = used;
    used += run === undefined ? 1 : BASE64_DIGITS.indexOf(run) + 2;
    return kept.slice(from, used).join('');
  });
  return used === kept.length ? { target, rest: rest + link.hash } : null;
}
