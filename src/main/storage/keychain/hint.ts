import type { RecordName } from '../../../shared/settings';
import type { SettingsStore } from '../settings/settings-store';

export type Presence = 'stored' | 'absent' | 'unknown';

/**
 * The settings file's note of whether one keychain entry exists. It only spares an unlock prompt for
 * an entry that was never saved: each answer from the keychain corrects it, and a failure to write
 * it stops nothing.
 */
export class PresenceHint {
  constructor(
    private readonly name: RecordName,
    private readonly settings: SettingsStore,
  ) {}

  get presence(): Presence {
    const { remembered, unsure } = this.settings.value;
    if (unsure.includes(this.name)) return 'unknown';
    return remembered.includes(this.name) ? 'stored' : 'absent';
  }

  /** Earlier releases set this mark on an eduroam password that might have been changed. */
  get isOutdated(): boolean {
    return this.settings.value.outdated.includes(this.name);
  }

  async set(presence: Presence): Promise<void> {
    if (presence === this.presence) return;
    await this.settings.set({
      remembered: this.listWith('remembered', presence === 'stored'),
      unsure: this.listWith('unsure', presence === 'unknown'),
    });
  }

  async clearOutdated(): Promise<void> {
    if (this.isOutdated) await this.settings.set({ outdated: this.listWith('outdated', false) });
  }

  private listWith(list: 'remembered' | 'unsure' | 'outdated', isListed: boolean): RecordName[] {
    const others = this.settings.value[list].filter((name) => name !== this.name);
    return isListed ? [...others, this.name] : others;
  }
}
