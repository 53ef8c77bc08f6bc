import type { RecordName } from '../../../shared/settings';
import type { SettingsStore } from '../settings/settings-store';

const NOTES = ['remembered', 'unsure', 'outdated'] as const;
type Note = (typeof NOTES)[number];

/** What the settings file says of one keychain record. */
export class Listing {
  constructor(
    private readonly name: RecordName,
    private readonly settings: SettingsStore,
  ) {}

  is(note: Note): boolean {
    return this.settings.value[note].includes(this.name);
  }

  /** Resolves to whether the file now says so. */
  async note(notes: Partial<Record<Note, boolean>>): Promise<boolean> {
    const changed = NOTES.filter((note) => notes[note] === !this.is(note));
    if (changed.length === 0 && !this.settings.fault) return true;
    const lists = changed.map((note): [Note, RecordName[]] => {
      const others = this.settings.value[note].filter((name) => name !== this.name);
      return [note, notes[note] ? [...others, this.name] : others];
    });
    return this.settings.set(Object.fromEntries(lists));
  }
}
