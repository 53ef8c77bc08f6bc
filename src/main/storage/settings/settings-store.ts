import { readFileSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import type { SettingsFault } from '../../../shared/result';
import { RECORD_NAMES, type Settings } from '../../../shared/settings';
import { decodeText } from '../../../shared/text-encoding';
import { log, logError } from '../../../shared/log';
import { errorCode, retryWhileLocked, writeAtomically } from '../../../shared/node/atomic-write';
import { createQueue } from '../queue';
import { fromVersionedJson, toVersionedJson } from '../versioned';
import { DEFAULTS, fromStored, storedSchema, toStored } from './schema';

/** The settings file. One that cannot be read is left alone, and changes then last until quit. */
export class SettingsStore {
  private current = DEFAULTS;
  private readFault: SettingsFault | null = null;
  private writeFault: SettingsFault | null = null;
  private pendingChanges = 0;
  private readonly serialise = createQueue();

  constructor(
    readonly path: string,
    private readonly onChange: () => void,
  ) {
    try {
      const stored = fromVersionedJson(decodeText(readFileSync(path)) ?? '', storedSchema);
      if (stored.ok) this.current = fromStored(stored.value);
      else {
        log('settings.read-failed', stored.fault);
        this.readFault = stored.fault;
      }
    } catch (error) {
      if (errorCode(error) !== 'ENOENT') {
        logError('settings.read-failed', error);
        this.readFault = 'unreadable';
      }
    }
    if (this.readFault) this.current = { ...DEFAULTS, unsure: [...RECORD_NAMES] };
  }

  get value(): Settings {
    return this.current;
  }

  get fault(): SettingsFault | null {
    return this.readFault ?? this.writeFault;
  }

  get isSettled(): boolean {
    return this.pendingChanges === 0;
  }

  /** Takes effect at once, and resolves to whether the file was written. */
  async set(changes: Partial<Settings>): Promise<boolean> {
    const given = Object.entries<unknown>(changes).filter(([, value]) => value !== undefined);
    this.current = { ...this.current, ...Object.fromEntries(given) };
    this.onChange();
    return !this.readFault && this.changeFile(() => this.save());
  }

  /** Keeps an unreadable file under another name, and starts a new one. */
  setAside(): Promise<boolean> {
    return this.changeFile(async () => {
      if (!this.readFault) return;
      await retryWhileLocked(() => rename(this.path, this.asidePath)).catch((error: unknown) => {
        if (errorCode(error) !== 'ENOENT') throw error;
      });
      this.readFault = null;
      await this.save();
    });
  }

  /** Back to the defaults. The keychain hints stay, since an entry may not have been removed. */
  reset(kept: Partial<Settings> = {}): Promise<boolean> {
    const { remembered, unsure, outdated } = this.current;
    this.current = { ...DEFAULTS, ...kept, remembered, unsure, outdated };
    return this.changeFile(async () => {
      await retryWhileLocked(() => rm(this.asidePath, { force: true }));
      if (remembered.length + unsure.length + Object.keys(kept).length > 0) await this.save();
      else await retryWhileLocked(() => rm(this.path, { force: true }));
      this.readFault = null;
    });
  }

  /** Resolves once every change so far has been written. */
  settled(): Promise<void> {
    return this.serialise(() => Promise.resolve());
  }

  private get asidePath(): string {
    return `${this.path}.old`;
  }

  private save(): Promise<void> {
    return writeAtomically(this.path, `${toVersionedJson(toStored(this.current), 2)}\n`);
  }

  private changeFile(change: () => Promise<void>): Promise<boolean> {
    this.pendingChanges += 1;
    return this.serialise(async () => {
      try {
        await change();
        this.writeFault = null;
      } catch (error) {
        logError('settings.write-failed', error);
        const code = errorCode(error);
        this.writeFault = code === 'ENOSPC' || code === 'EDQUOT' ? 'disk-full' : 'unwritable';
      }
      this.pendingChanges -= 1;
      this.onChange();
      return this.writeFault === null;
    });
  }
}
