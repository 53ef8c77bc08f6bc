import type { CopiedPassword } from '../../shared/state';
import type { Secret } from './secret';

/** Generated passwords that have been copied. Any of them may be in use, with no other copy. */
export class CopiedPasswords {
  private entries: { secret: Secret; copiedAt: number }[] = [];

  constructor(private readonly onChange: () => void) {}

  /** The newest first. */
  get view(): CopiedPassword[] {
    return this.entries.map(({ secret, copiedAt }) => ({ password: secret.ref, copiedAt }));
  }

  get secrets(): Secret[] {
    return this.entries.map(({ secret }) => secret);
  }

  add(secret: Secret): void {
    if (this.secrets.includes(secret)) return;
    this.entries.unshift({ secret, copiedAt: Date.now() });
    this.onChange();
  }

  drop(secrets: Secret[]): void {
    const texts = secrets.map((secret) => secret.reveal());
    const left = this.entries.filter(({ secret }) => !texts.includes(secret.reveal()));
    if (left.length === this.entries.length) return;
    this.entries = left;
    this.onChange();
  }
}
