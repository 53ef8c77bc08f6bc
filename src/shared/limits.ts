/** The longest text in an IPC message. It is far over any policy's maximum, so a cut changes no verdict. */
export const MAX_MESSAGE_TEXT = 20_000;
export const MAX_DETAIL_LENGTH = 200;
export const MAX_EXTRA_WORDS = 50;
export const REVEAL_SECONDS = 30;
/** Long enough to type a password on a phone, one character at a time. */
export const SPELL_SECONDS = 120;
export const CLIPBOARD_SECONDS = 30;
