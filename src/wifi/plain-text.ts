const MAX_NAME_LENGTH = 200;

/**
 * An untrusted name as one short line, without terminal escapes or bidirectional control
 * characters.
 */
export function plainText(name: string): string {
  // Cut first, so that a huge name costs nothing.
  const line = name
    .trim()
    .slice(0, 10 * MAX_NAME_LENGTH)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/[\p{Cf}\p{Cs}\ufffe\uffff]/gu, '');
  return Array.from(line.trim().normalize()).slice(0, MAX_NAME_LENGTH).join('');
}
