import type { EarlierPassword, Exposure, GuideName } from '../../shared/guides';
import type { Secret } from './secret';

/** A part of the app that keeps passwords in memory. It joins the registry when it is made. */
export interface SecretHolder {
  /** Every password that a window may show or copy, by its id. */
  readonly secrets: readonly Secret[];
  /**
   * Those of `secrets` that the holder keeps within reach on a screen of its own, such as one that
   * has been to the portal. They are left out of the list of earlier passwords.
   */
  readonly owned?: readonly Secret[];
  /** True if the passwords are stored elsewhere, so that dropping one loses nothing. */
  readonly isBackedUp?: boolean;
  /** Present if the holder is a guide. */
  readonly guide?: GuideStatus;
  /** One of `secrets` was shown or copied. */
  onUse?(secret: Secret): void;
  /** A guide has taken this password to the portal, so no other screen should offer it as new. */
  release?(secret: Secret): void;
  /** Drops what the holder has, for "Forget everything". Not called on a guide with `isAtRisk`. */
  clear(): void | Promise<void>;
  /** Finishes pending work before the app quits. */
  close?(): Promise<void>;
}

export interface GuideStatus {
  name: GuideName;
  /** The password that the person has settled on, if any. */
  password: Secret | null;
  /** True from the portal step on, where losing the password could lock the person out. */
  isAtRisk: boolean;
}

interface Entry {
  secret: Secret;
  exposure: Exposure;
  at: number;
}

/**
 * Knows every password that the app holds. One that was shown, copied or taken to the portal may be
 * in use with no other copy, so the registry keeps it until quit even if its holder drops it. Only
 * `forget` and `forgetEverything` end that, and their callers first ask or tell the person.
 */
export class SecretRegistry {
  private readonly holders: SecretHolder[] = [];
  /** The newest first. */
  private exposed: Entry[] = [];

  constructor(private readonly onChange: () => void) {}

  /** The exposed passwords that no holder owns, the newest first. */
  get earlier(): EarlierPassword[] {
    const owned = this.holders.flatMap((holder) => holder.owned ?? []);
    return this.exposed
      .filter(({ secret }) => !secret.isAmong(owned))
      .map(({ secret, exposure, at }) => ({ password: secret.ref, exposure, at }));
  }

  get guides(): GuideStatus[] {
    return this.holders.flatMap(({ guide }) => guide ?? []);
  }

  get guideAtRisk(): GuideName | null {
    return this.guides.find(({ isAtRisk }) => isAtRisk)?.name ?? null;
  }

  get isEmpty(): boolean {
    return this.all.length === 0;
  }

  register(holder: SecretHolder): void {
    this.holders.push(holder);
  }

  find(id: number): Secret | undefined {
    return this.all.find(({ ref }) => ref.id === id);
  }

  /** For a password that is copied as selected text, and so arrives without its id. */
  findByText(text: string): Secret | undefined {
    return this.all.find((secret) => secret.reveal() === text);
  }

  /** Call whenever a password leaves the main process, or reaches a guide's portal step. */
  expose(secret: Secret, exposure: Exposure): void {
    const holders = this.holders.filter(({ secrets }) => secrets.includes(secret));
    if (!holders.some(({ isBackedUp }) => isBackedUp)) this.record(secret, exposure);
    if (exposure === 'portal') for (const holder of holders) holder.release?.(secret);
    else for (const holder of holders) holder.onUse?.(secret);
    this.onChange();
  }

  forget(secrets: readonly Secret[]): void {
    this.exposed = this.exposed.filter(({ secret }) => !secret.isAmong(secrets));
    this.onChange();
  }

  /** A guide that is at risk keeps its passwords, since one of them may be the real one by now. */
  async forgetEverything(): Promise<void> {
    for (const holder of this.holders) if (!holder.guide?.isAtRisk) await holder.clear();
    const kept = this.holders.flatMap(({ secrets }) => secrets);
    this.exposed = this.exposed.filter(({ secret }) => secret.isAmong(kept));
    this.onChange();
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.holders.flatMap((holder) => holder.close?.() ?? []));
  }

  private get all(): Secret[] {
    const held = this.holders.flatMap(({ secrets }) => secrets);
    return [...held, ...this.exposed.map(({ secret }) => secret)];
  }

  /** Looking at a password again changes neither its place in the list nor its label. */
  private record(secret: Secret, exposure: Exposure): void {
    const known = this.exposed.find((entry) => entry.secret.isAmong([secret]));
    if (!known) this.exposed.unshift({ secret, exposure, at: Date.now() });
    else if (exposure !== 'shown' && known.exposure !== 'portal') known.exposure = exposure;
  }
}
