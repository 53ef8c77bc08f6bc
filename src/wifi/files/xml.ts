import { DOMParser, type Element } from '@xmldom/xmldom';
import { logError } from '../../shared/log';
import { fail, succeed } from '../../shared/result';
import { FILE_LIMITS, type WifiFileFault, type WifiResult } from '../../shared/wifi';

export type { Element };
export type FileResult<Value> = WifiResult<Value, WifiFileFault>;

const WEB_PAGE = /^<(!doctype\s+html|html|head|body|meta|script|title)[\s>]/i;

/** Gives the root element. A DOCTYPE never reaches the parser, so no entity is ever expanded. */
export function parseXml(source: string): FileResult<Element> {
  const text = source.trim();
  if (text === '') return fail('empty');
  const body = afterProlog(text);
  if (WEB_PAGE.test(body)) return fail('web-page');
  if (/^<(!doctype\s+)?plist/i.test(body)) return fail('apple-profile');
  if (/^<!doctype/i.test(body)) return fail('doctype');
  if (isTooComplex(text)) return fail('too-complex');
  try {
    const parser = new DOMParser({ onError: stopParsing, locator: false });
    const root = parser.parseFromString(text, 'text/xml').documentElement;
    return root ? succeed(root) : fail('not-xml');
  } catch (error) {
    logError('wifi.file-not-xml', error);
    return fail(isCut(body) ? 'cut' : 'not-xml');
  }
}

/**
 * The parser only warns of an attribute without quotes, which would get past the count below. A
 * stray byte in a name is the one warning that does no harm.
 */
function stopParsing(level: string, message: string): void {
  const isStrayByte = level === 'warning' && message.startsWith('Unicode replacement character');
  if (!isStrayByte) throw new SyntaxError('The text is not well-formed XML.');
}

/** Counted before parsing, as the parser's time grows with the square of nested namespaces. */
function isTooComplex(text: string): boolean {
  const tagOrAttribute = /<|=\s*["']/g;
  let count = 0;
  while (count <= FILE_LIMITS.tagsAndAttributes && tagOrAttribute.test(text)) count += 1;
  return count > FILE_LIMITS.tagsAndAttributes;
}

/** Empty if the text ends inside the declaration or a comment. */
function afterProlog(text: string): string {
  const item = /\s*(?:<\?.*?(?:\?>|$)|<!--.*?(?:-->|$))/sy;
  let end = 0;
  while (item.test(text)) end = item.lastIndex;
  return text.slice(end).trimStart();
}

function isCut(body: string): boolean {
  const root = /^<([\w:.-]+)/.exec(body)?.[1];
  return root === undefined ? body === '' || body === '<' : !body.includes(`</${root}>`);
}

/** Follows a path of local names, as the namespaces change on the way down. */
export function childrenAt(parent: Element | undefined, ...path: string[]): Element[] {
  return path.reduce(
    (elements, name) =>
      elements
        .flatMap((element) => Array.from(element.childNodes) as Element[])
        .filter(({ localName }) => localName === name),
    parent ? [parent] : [],
  );
}

/** The texts at a path, trimmed, without the empty ones. */
export function textsAt(parent: Element | undefined, ...path: string[]): string[] {
  return childrenAt(parent, ...path)
    .map(textOf)
    .filter((text) => text !== '');
}

/** An XML Schema boolean. */
export const isTrue = (text: string): boolean => /^(true|1)$/i.test(text.trim());

export const textOf = (element?: Element): string => element?.textContent?.trim() ?? '';
