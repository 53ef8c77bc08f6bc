export const HAS_SCHEME = /^[a-z][a-z0-9+-]*:(?!\d+(\/|$))/i;

/** Brackets, quotes, emphasis and invisible marks, and at the end a sentence's punctuation too. */
const LEADING = /^[\s\p{Cf}\p{Pi}\p{Pf}\p{Ps}<>"'`*_~]+/u;
const TRAILING = /[\s\p{Cf}\p{Pi}\p{Pf}\p{Pe}>"'`*_~.,;:!?…。、，]/u;

/** How mail, chat and notes write a link that stands behind a text. */
const LABELLED = [
  // HTML
  /^<a\s(?:[^<>]*\s)?href=["'](?<target>[^\s"']+)["'][^<>]*>(?<label>.*)<\/a>/is,
  // Slack
  /^<(?<target>https?:[^\s<>|]+)\|(?<label>[^<>]*)>/i,
  // Markdown
  /^(?<label>[^[]*\[.*)\]\(<?(?<target>[^\s<>]+)>?(?:\s+"[^"]*")?\)/s,
  // Jira
  /^\[(?<label>[^|]*)\|(?<target>https?:\S+)\]/i,
  // Outlook's and Gmail's plain text
  /^(?<label>[^<]+)<(?<target>[^\s<>]+)>/,
  /^(?<label>.*?\S)\s+[[(](?<target>https?:\S+)[\])]/is,
];

export function parseLink(text: string): URL | null {
  try {
    return new URL(text);
  } catch {
    return null;
  }
}

export function hostName({ hostname }: URL): string {
  return hostname.replace(/\.$/, '');
}

/** Read from the text, since programs disagree on where a host with a backslash ends. */
export function hasUserPart(text: string): boolean {
  return /^(?:(?:[a-z][a-z0-9+-]*:)?[/\\]+)?[^/?#]*@/i.test(text);
}

/** The link that a click follows, and all other text that came with it. */
export function readPaste(pasted: string): { target: string; label: string } {
  const text = pasted.trim();
  for (const form of LABELLED) {
    const match = form.exec(text);
    const { target, label } = match?.groups ?? {};
    if (!match || target === undefined || label === undefined) continue;
    // Words after it may be a second link, and we judge only one.
    if (trimLink(text.slice(match[0].length)) !== '') continue;
    const asides = match[0].match(/\s"[^"]*"\)$/) ?? [];
    return { target: trimLink(target), label: trimLink([label, ...asides].join('')) };
  }
  return { target: trimLink(text), label: '' };
}

/** Without what the sentence round it left at its ends. */
export function trimLink(text: string): string {
  // The brackets of an IPv6 address are part of it.
  const kept = /^[a-z]+:\/\/\[[\da-f:.]+\]/i.exec(text)?.[0].length ?? 0;
  let end = text.length;
  while (end > kept && TRAILING.test(text.charAt(end - 1))) end--;
  return text.slice(0, end).replace(LEADING, '');
}
