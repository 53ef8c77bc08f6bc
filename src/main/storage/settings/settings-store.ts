import { readFileSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import * as z from 'zod/mini';
import { daySchema, preferencesSchema } from '../../../shared/ipc';
import type { SettingsFault } from '../../../shared/outcome';
import { DEFAULT_SHORTCUT, RECORD_NAMES, type Settings } from '../../../shared/settings';
import { decodeText } from '../../../shared/text-encoding';
import { errorCode, writeAtomically } from '../atomic-write';
import { createQueue } from '../queue';
import { deserialise, serialise } from '../versioned';

const DEFAULTS: Settings = {
  language: 'system',
  theme: 'system',
  shortcut: DEFAULT_SHORTCUT,
  accountType: 'staff',
  lastChange: null,
  lastNotice: null,
  trayExplained: false,
  remembered: [],
};

// Loose, so that a field which a later release adds survives a visit from this one.
const storedSchema = z.partial(
  z.looseObject({
    ...preferencesSchema.shape,
    lastNotice: z.nullable(daySchema),
    trayExplained: z.boolean(),
    remembered: z.array(z.enum(RECORD_NAMES)),
  }),
);

/** The settings file. One that cannot be read is left alone, and changes then last until quit. */
export class SettingsStore {
  private current = DEFAULTS;
  private readFault: SettingsFault | null = null;
  private writeFault: SettingsFault | null = null;
  private readonly inTurn = createQueue();

  constructor(
    readonly path: string,
    private readonly onChange: () => void,
  ) {
    try {
      const stored = deserialise(decodeText(readFileSync(path)) ?? '', storedSchema);
      if (stored.ok) this.current = { ...DEFAULTS, ...stored.value };
      else this.readFault = stored.fault;
    } catch (error) {
      if (errorCode(error) !== 'ENOENT') this.readFault = 'unreadable';
    }
  }

  get value(): Settings {
    return this.current;
  }

  get fault(): SettingsFault | null {
    return this.readFault ?? this.writeFault;
  }

  async set(changes: Partial<Settings>): Promise<void> {
    const given = Object.entries<unknown>(changes).filter(([, value]) => value !== undefined);
    this.current = { ...this.current, ...Object.fromEntries(given) };
    this.onChange();
    if (!this.readFault) await this.changeFile(() => this.save());
  }

  /** Keeps an unreadable file under another name, and starts a new one. */
  setAside(): Promise<void> {
    return this.changeFile(async () => {
      if (!this.readFault) return;
      await rename(this.path, this.asidePath).catch((error: unknown) => {
        if (errorCode(error) !== 'ENOENT') throw error;
      });
      this.readFault = null;
      await this.save();
    });
  }

  /** `remembered` stays, as it must go on listing any record that could not be removed. */
  reset(): Promise<void> {
    this.current = { ...DEFAULTS, remembered: this.current.remembered };
    return this.changeFile(async () => {
      await rm(this.asidePath, { force: true });
      if (this.current.remembered.length > 0) await this.save();
      else await rm(this.path, { force: true });
      this.readFault = null;
    });
  }

  /** Resolves once every change so far has been written. */
  settled(): Promise<void> {
    return this.inTurn(() => Promise.resolve());
  }

  private get asidePath(): string {
    return `${this.path}.old`;
  }

  private save(): Promise<void> {
    return writeAtomically(this.path, `${serialise(this.current, 2)}\n`);
  }

  private changeFile(change: () => Promise<void>): Promise<void> {
    return this.inTurn(async () => {
      try {
        await change();
        this.writeFault = null;
      } catch (error) {
        const code = errorCode(error);
        this.writeFault = code === 'ENOSPC' || code === 'EDQUOT' ? 'disk-full' : 'unwritable';
      }
      this.onChange();
    });
  }
}
