import type { SecretRef } from '../../shared/guides';
import { charactersOf } from '../../shared/spelling';

let lastId = 0;

/** A password in memory. The text is a private field, so logging or serialising cannot show it. */
export class Secret {
  readonly ref: SecretRef;
  readonly #text: string;

  constructor(text: string) {
    lastId += 1;
    this.#text = text;
    this.ref = { id: lastId, length: charactersOf(text).length };
  }

  reveal(): string {
    return this.#text;
  }

  /** Compares texts, since a password that is typed twice makes two secrets. */
  isAmong(secrets: readonly Secret[]): boolean {
    return secrets.some((secret) => secret.#text === this.#text);
  }
}

/** For a field that may have been left empty. */
export function secretOf(text: string | undefined): Secret | undefined {
  return text ? new Secret(text) : undefined;
}
