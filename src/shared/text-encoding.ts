export type UnicodeEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32';

/** How many bytes `detectEncoding` needs to see. */
export const ENCODING_PROBE_BYTES = 4;

/** Goes by the byte-order mark, or else by the zero bytes that UTF-16 and UTF-32 put in ASCII. */
export function detectEncoding([first, second, third, fourth]: Uint8Array): UnicodeEncoding {
  if (first === 0 && second === 0) return 'utf-32';
  if (third === 0 && fourth === 0) return 'utf-32';
  if ((first === 0xff && second === 0xfe) || (second === 0 && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && third === 0)) return 'utf-16be';
  return 'utf-8';
}

/** What a decoder puts in place of a byte that it cannot read. */
export const UNREADABLE = '\ufffd';

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

/**
 * Windows-1252's å, ä and ö are never valid UTF-8 in running text, so the two can be told apart.
 * Text that has both is UTF-8 with stray bytes, and those come out as `UNREADABLE`.
 */
export function decodeUtf8OrWindows1252(bytes: Uint8Array): string {
  const text = utf8.decode(bytes);
  // An invalid byte decodes to U+FFFD, which encodes as three bytes, so the length would differ.
  const isValid = new TextEncoder().encode(text).length === bytes.length;
  if (isValid || /[\u0080-\ufffc]/.test(text)) return text;
  // Without `stream`, Node 20 decodes this as Latin-1 and loses dashes and quotes.
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}

/** Reads whatever Notepad and PowerShell save. Returns undefined for UTF-32, or what is not text. */
export function decodeText(bytes: Uint8Array): string | undefined {
  const encoding = detectEncoding(bytes);
  if (encoding === 'utf-32') return undefined;
  if (encoding !== 'utf-8') return new TextDecoder(encoding).decode(bytes);
  return decodeUtf8OrWindows1252(withoutUtf8Mark(bytes));
}

export function withoutUtf8Mark(bytes: Uint8Array): Uint8Array {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
}
