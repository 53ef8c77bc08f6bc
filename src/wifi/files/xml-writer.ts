export interface XmlNode {
  name: string;
  attributes: Record<string, string>;
  content: string | XmlNode[];
}

type Content = string | number | boolean | (XmlNode | false | null)[];

/** `false` and `null` among the children are left out. */
export function tag(
  name: string,
  content: Content = [],
  attributes: Record<string, string> = {},
): XmlNode {
  return {
    name,
    attributes,
    content: Array.isArray(content) ? content.filter((child) => !!child) : String(content),
  };
}

/** Every value is escaped here, so none can become markup. */
export function toXml(root: XmlNode, doctype?: string): string {
  const prolog = ['<?xml version="1.0" encoding="UTF-8"?>', ...(doctype ? [doctype] : [])];
  return `${[...prolog, ...linesOf(root)].join('\n')}\n`;
}

function linesOf({ name, attributes, content }: XmlNode): string[] {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escape(value)}"`);
  const start = `<${name}${pairs.join('')}`;
  if (content.length === 0) return [`${start}/>`];
  if (typeof content === 'string') return [`${start}>${escape(content)}</${name}>`];
  return [`${start}>`, ...content.flatMap(linesOf).map((line) => `  ${line}`), `</${name}>`];
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const NOT_IN_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

function escape(text: string): string {
  // Dropping the character could change a password unseen.
  if (NOT_IN_XML.test(text)) throw new Error('The text has a character that XML cannot hold.');
  return text.replace(/[&<>"\t\n\r]/g, (one) => ENTITIES[one] ?? `&#${one.charCodeAt(0)};`);
}
