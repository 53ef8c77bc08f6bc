const MARK = '\ufeff';
const crlf = (text: string) => text.replaceAll('\n', '\r\n');
const utf16le = (text: string) => Buffer.from(text, 'utf16le');

/** The ways in which Notepad, PowerShell and spreadsheets save the same text. */
export const SAVED_FORMS: Record<string, (text: string) => Buffer> = {
  'UTF-8 with a BOM': (text) => Buffer.from(MARK + text),
  CRLF: (text) => Buffer.from(crlf(text)),
  'CR alone': (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'no final line end': (text) => Buffer.from(text.trimEnd()),
  'blank lines at the end': (text) => Buffer.from(crlf(`${text}\n\n`)),
  'UTF-16 LE': (text) => utf16le(MARK + crlf(text)),
  'UTF-16 LE without a BOM': utf16le,
  'UTF-16 BE': (text) => utf16le(MARK + crlf(text)).swap16(),
  'UTF-16 BE without a BOM': (text) => utf16le(text).swap16(),
  'Windows-1252': (text) => Buffer.from(crlf(text).replaceAll('–', '\x96'), 'latin1'),
};

export const UTF_32 = Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0, 0x7d, 0, 0, 0]);
