/** Far over any policy's maximum, so cutting a paste here cannot change its verdict. */
export const MAX_MESSAGE_TEXT = 20_000;
export const MAX_DETAIL_LENGTH = 200;
export const MAX_EXTRA_WORDS = 50;
export const REVEAL_SECONDS = 30;
export const CLIPBOARD_SECONDS = 30;
