import { domainToUnicode } from 'node:url';

export const HAS_SCHEME = /^[a-z][a-z0-9+-]*:(?!\d+(\/|$))/i;

/** What a sentence leaves at the ends of a link: brackets, quotes, dashes, emoji, invisible marks. */
const LEADING = /^[^\p{L}\p{N}/\\]+/u;
const PART_OF_LINK = /[\p{L}\p{N}/]/u;

/**
 * How mail, chat and notes write a link that stands behind a text. Each form has one place where
 * the link can start, so that matching takes time in proportion to the length of the paste.
 */
const LABELLED = [
  // HTML. Of two addresses, a browser follows the first.
  /^<a(?=(?<start>(?:\s[^<>]*?)??\shref\s*=\s*["']?(?<target>[^\s"'<>]+)))\k<start>[^<>]*>.*<\/a>/is,
  // Slack
  /^<(?<target>https?:[^\s<>|]+)\|[^<>]*>/i,
  // Markdown
  /^[^[]*\[[^\]]*\]\(<?(?<target>[^\s<>]+)>?(?:\s+"[^"]*")?\)/,
  // Jira
  /^\[[^|]*\|(?<target>https?:\S+)\]/i,
  // Outlook's and Gmail's plain text
  /^[^<]+<(?<target>[^\s<>]+)>/,
  /^.*?\S\s+[[(](?<target>https?:\S+)[\])]/is,
];

/** Null unless the text is one address, with a host that a site could have. */
export function parseAddress(text: string): URL | null {
  if (/\s/.test(text) || !URL.canParse(text)) return null;
  const link = new URL(text);
  const host = hostName(link);
  // In `myaccount.ju.se–now`, the sentence has run into the address.
  const topLevel = domainToUnicode(host.slice(host.lastIndexOf('.') + 1));
  const runsOn = /(?!\p{ASCII})[\p{P}\p{S}]/u.test(topLevel);
  return /[.:]/.test(host) && !runsOn ? link : null;
}

export function hostName({ hostname }: URL): string {
  return hostname.replace(/\.$/, '');
}

/** Read from the text, since programs disagree on where a host with a backslash ends. */
export function hasUserPart(text: string): boolean {
  return /^(?:(?:[a-z][a-z0-9+-]*:)?[/\\]+(?![/\\]))?[^/?#]*@/i.test(text);
}

/** The link that a click follows, and whether it stood behind a text. */
export function readPaste(pasted: string): { target: string; isLabelled: boolean } {
  const text = pasted.trim();
  for (const form of LABELLED) {
    const match = form.exec(text);
    const target = match?.groups?.target;
    // Words after it may be a second link, and only one is judged.
    if (!match || !target || trimLink(text.slice(match[0].length)) !== '') continue;
    return { target: trimLink(target), isLabelled: true };
  }
  return { target: trimLink(text), isLabelled: false };
}

/** Removes the punctuation that the surrounding sentence left at the link's ends. */
export function trimLink(text: string): string {
  // The brackets of an IPv6 address are part of it.
  const kept = /^[a-z]+:\/\/\[[\da-f:.]+\]/i.exec(text)?.[0].length ?? 0;
  let end = text.length;
  while (end > kept && !PART_OF_LINK.test(text.charAt(end - 1))) end--;
  return text.slice(0, end).replace(LEADING, '');
}
