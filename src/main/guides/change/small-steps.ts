const LAST_NUMBER = /\d+(?=\D*$)/;

/**
 * The passwords that `password` could be a small edit of, likeliest first: `Summer7` for `Summer8`.
 */
export function stepsBack(password: string): string[] {
  const earlier = [
    lowerLastNumber(password, 1n),
    password.slice(0, -1),
    password.replace(/[a-z]/i, flipCase),
    password.slice(1),
    // A character put in ahead of a closing symbol or digit.
    password.slice(0, -2) + password.slice(-1),
    lowerLastNumber(password, 2n),
  ];
  return [...new Set(earlier)].filter((text) => text !== password && text !== '');
}

/** Zeros in front are kept, so 07 was 06, while 10 was 9. */
function lowerLastNumber(password: string, by: bigint): string {
  return password.replace(LAST_NUMBER, (digits) => {
    const lowered = BigInt(digits) - by;
    if (lowered < 0n) return digits;
    return String(lowered).padStart(digits.startsWith('0') ? digits.length : 0, '0');
  });
}

function flipCase(letter: string): string {
  return letter === letter.toUpperCase() ? letter.toLowerCase() : letter.toUpperCase();
}
