export function parseLink(text: string): URL | null {
  try {
    return new URL(text);
  } catch {
    return null;
  }
}

function proofpointTarget(link: URL): string | null {
  if (link.pathname === '/v2/url') {
    const encoded = onlyValue(link, 'u')?.replaceAll('_', '/');
    const decode = (_: string, hex: string): string => String.fromCharCode(parseInt(hex, 16));
    return encoded?.replace(/-([0-9A-F]{2})/g, decode) ?? null;
  }
  const target = /^\/v3\/__(.+?)__;/.exec(link.pathname + link.search)?.[1];
  // A star stands for a character kept elsewhere in the link, so a host with one is unknown.
  return target && !/^[^/]*\/+[^/]*\*/.test(target) ? target : null;
}

/** Only these hosts are trusted to lead where they say; any site can carry a `url=`. */
const FILTERS: [host: RegExp, target: (link: URL) => string | null][] = [
  [/^[a-z0-9]+\.safelinks\.protection\.outlook\.com$/, (link) => onlyValue(link, 'url')],
  [/^urldefense(\.proofpoint)?\.com$/, proofpointTarget],
];

/** With two values, there is no knowing which one the filter follows. */
function onlyValue(link: URL, name: string): string | null {
  const [first, ...more] = [...link.searchParams].filter(([key]) => key.toLowerCase() === name);
  return first && more.length === 0 ? first[1] : null;
}

/** The link inside a mail filter's link; null when it hides one that cannot be trusted or read. */
export function unwrap(link: URL): { target: string | null } | 'not-wrapped' {
  const filter = FILTERS.find(([host]) => host.test(link.hostname));
  if (filter) return { target: link.protocol === 'https:' ? filter[1](link) : null };
  const carriesLink = [...link.searchParams.values()].some((value) => /^https?:/i.test(value));
  return carriesLink || /\.mimecast(protect)?\.com$/.test(link.hostname)
    ? { target: null }
    : 'not-wrapped';
}
