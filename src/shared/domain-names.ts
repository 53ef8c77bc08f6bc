const LABEL = '[A-Za-z0-9_](?:[A-Za-z0-9_-]{0,61}[A-Za-z0-9])?';

/** Two labels or more, and no wildcard. */
export const DOMAIN_NAME = new RegExp(`^${LABEL}(?:\\.${LABEL})+$`);

/** A domain name, or `*.` before one for any name under it. */
export const SERVER_NAME = new RegExp(`^(?:\\*\\.)?${LABEL}(?:\\.${LABEL})+$`);

/** `anonymous@example.org`, or just `@example.org`. */
export const OUTER_IDENTITY = new RegExp(`^[!-?A-~]{0,64}@${LABEL}(?:\\.${LABEL})+$`);

export function isWithin(name: string, domain: string): boolean {
  return `.${name.toLowerCase()}`.endsWith(`.${domain.toLowerCase()}`);
}
