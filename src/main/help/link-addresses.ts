import { hostName, parseLink, trimLink } from './link-text';

/** Stands for an address that has no host, or none that can be read. */
const UNREADABLE = '';
const MAX_ENCODINGS = 12;

/** What follows a scheme, or two slashes that begin a value. */
const AUTHORITY = /(?:https?:[/\\]*|(?<![\w+/\\-])[/\\]{2,})([^\s/\\?#]+)/gi;
const RUNS_CODE = /[=#]\s*(?:javascript|vbscript|data):/i;
const WORD = /[\p{L}\p{M}\d._@+-]+/gu;
const HOST_NAME = /^(?:(?:[^.]+\.)+(?:\p{L}{2,24}|xn--.+)|(?:\d{1,3}\.){3}\d{1,3})$/u;
/** None of these is a top-level domain. */
const FILE_NAME = /\.(?:aspx?|ashx|s?html?|php|jsp|cgi|pdf|docx?|js|json|css|png|svg|txt|xml)$/i;
const USERNAME = /[?&](?:user(?:name|id)?|login_hint|upn)=[\w.-]+(?=$|[&#])/gi;
const BASE64 = /aHR0c[\w+/-]+|[\w+-]{12,}/g;
const ENTITIES: Record<string, string> = { amp: '&', colon: ':', sol: '/', period: '.' };

/**
 * The host of every address in the text, however deep it is encoded. It errs towards finding one,
 * which costs the user a warning, while a miss would cost a false yes.
 */
export function addressesIn(text: string): string[] {
  const hosts: string[] = [];
  for (let rounds = 0; rounds < MAX_ENCODINGS; rounds++) {
    const decoded = decodeOnce(text);
    if (decoded === text) {
      if (RUNS_CODE.test(text)) hosts.push(UNREADABLE);
      return [
        ...hosts,
        ...linkHosts(text),
        ...bareHosts(text),
        ...inBase64(text).flatMap(addressesIn),
      ];
    }
    // Decoding can move the end of a host, so each reading counts where it makes sense.
    hosts.push(...linkHosts(text, true));
    text = decoded;
  }
  return [...hosts, UNREADABLE];
}

function linkHosts(text: string, onlyWithUser = false): string[] {
  return Array.from(text.matchAll(AUTHORITY)).flatMap(([whole, authority = '']) => {
    const hasUser = authority.includes('@');
    if (onlyWithUser && !hasUser) return [];
    const host = hostOf(hasUser ? authority : trimLink(authority.replace(/[&"'<>|,;()[\]].*/, '')));
    // Two slashes before a plain word are mostly a slip in a path.
    return /^http/i.test(whole) || host.includes('.') ? [host] : [];
  });
}

/** `example.org` with nothing before it. A mail address and a file's name are no sites. */
function bareHosts(text: string): string[] {
  return (text.replace(USERNAME, '').match(WORD) ?? []).flatMap((word) => {
    const parts = word.split('@').map((part) => trimLink(part).replace(/^[.+-]+/, ''));
    const isMail = parts.length === 2 && parts[0] !== '';
    return isMail
      ? []
      : parts.filter((part) => HOST_NAME.test(part) && !FILE_NAME.test(part)).map(hostOf);
  });
}

function inBase64(text: string): string[] {
  return (text.match(BASE64) ?? [])
    .map((encoded) => Buffer.from(encoded, 'base64').toString('latin1'))
    .filter((decoded) => /^(?:[ -~]+$|https?:)/.test(decoded));
}

function hostOf(authority: string): string {
  const link = parseLink(`https://${authority}`);
  return link ? hostName(link) : UNREADABLE;
}

/** One layer of URL, script and HTML escapes, and what a browser ignores or reads as a full stop. */
function decodeOnce(text: string): string {
  const character = (digits: string, base: number): string =>
    String.fromCharCode(parseInt(digits, base));
  return text
    .replace(/(?:%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString())
    .replace(/[\\%]u[\da-f]{4}|\\x[\da-f]{2}/gi, (escape) => character(escape.slice(2), 16))
    .replace(/&#(x?)([\da-f]+);/gi, (_, x: string, digits: string) =>
      character(digits, x ? 16 : 10),
    )
    .replace(/&(amp|colon|sol|period);/g, (whole, name: string) => ENTITIES[name] ?? whole)
    .normalize('NFKC')
    .replace(/[\t\n\r\p{Cf}]/gu, '')
    .replaceAll('。', '.');
}
