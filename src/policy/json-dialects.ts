// People write JSON as they write JavaScript, Python or PowerShell, and paste it from Word or a
// chat. jsonc-parser reads comments and trailing commas. The other habits are rewritten here.

/**
 * Closing quotes are optional, so that an unclosed string is scanned once and not in quadratic
 * time.
 */
const TOKEN = new RegExp(
  [
    /(?<json>"(?:[^"\\\r\n]|\\.)*"?|\/\/.*|\/\*[^]*?(?:\*\/|$))/,
    // A # straight after a quote is more likely a symbol that follows an unescaped quote.
    /(?<ignored>(?<!\S)(?:#|```).*|[^\S \t\r\n]|\u200b)/,
    /'(?<single>(?:[^'\\\r\n]|\\.)*)(?<singleEnd>')?/,
    /[“”„](?<curly>(?:[^“”"\\\r\n]|\\.)*)(?<curlyEnd>[“”])?/,
    // An unquoted word that is a whole name or value, so not the e3 of 1e3.
    /(?<![\w$.-])(?<word>[A-Za-z_$][\w$-]*)(?=[^\S\r\n]*(?:[:,}\]\r\n#]|\/[/*]))/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

const KEYWORDS = new Map([
  ['true', 'true'],
  ['false', 'false'],
  ['null', 'null'],
  ['none', 'null'],
]);

/**
 * Rewrites single and curly quotes, words without quotes, `True` and `$true`, # comments, no-break
 * spaces and Markdown fences. Every line keeps its number, and what is still wrong stays as it is.
 */
export function toStandardJson(text: string): string {
  return text.replace(TOKEN, (token: string, ...rest: unknown[]) => {
    const { ignored, single, singleEnd, curly, curlyEnd, word } = rest.at(-1) as Partial<
      Record<string, string>
    >;
    if (ignored) return ' ';
    if (singleEnd ?? curlyEnd) return inDoubleQuotes(single ?? curly ?? '');
    if (word === undefined) return token;
    return KEYWORDS.get(word.replace(/^\$/, '').toLowerCase()) ?? `"${word}"`;
  });
}

function inDoubleQuotes(content: string): string {
  const escaped = content.replace(/\\.|"/g, (part) => {
    if (part === '"') return '\\"';
    return part === "\\'" ? "'" : part;
  });
  return `"${escaped}"`;
}
