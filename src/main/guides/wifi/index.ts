import { takesSettingsFile, type WifiView } from '../../../shared/eduroam';
import type { ConnectRequest } from '../../../shared/ipc';
import { succeed } from '../../../shared/result';
import type { ExportFormat } from '../../../shared/wifi';
import type { SecretHolder } from '../../secrets/registry';
import { Secret } from '../../secrets/secret';
import { Stopwatch } from '../common/stopwatch';
import type { Situation } from '../eduroam/state';
import { loadWifi, type WifiContext } from './context';
import { perform } from './effects';
import type { ConnectCommand, WifiEvent } from './events';
import { INITIAL_STATE, type WifiSetupState } from './state';
import { takeSnapshot } from './snapshot';
import { transition } from './transition';
import { wholeUsername } from './username';

/** How long a login's result and a fetched password are held after the last use. */
const IDLE_LIMIT_MS = 10 * 60_000;

/** Gets a device on eduroam: this computer directly, and others with a file or written steps. */
export class WifiSetup implements SecretHolder {
  /** The only password that it exposes is the kept one, which is also in the keychain. */
  readonly isBackedUp = true;
  private state: WifiSetupState = INITIAL_STATE;
  private readonly sinceUse: Stopwatch;

  constructor(private readonly context: WifiContext) {
    this.sinceUse = new Stopwatch(context.clock);
    context.secrets.register(this);
  }

  get secrets(): Secret[] {
    const { kept } = this.state;
    return kept.phase === 'read' ? [kept.secret] : [];
  }

  get view(): WifiView {
    const { page, snapshot, opened, attempt, identity, kept, isWarningDismissed } = this.state;
    const { policy, details } = this.context;
    return {
      page,
      computer: snapshot && { report: snapshot.report, plans: snapshot.plans },
      network: snapshot?.network?.view ?? null,
      isReturning: this.isReturning(),
      username: wholeUsername({
        stored: [identity, ...(snapshot?.report.profiles.map((profile) => profile.identity) ?? [])],
        account: details.inUse.username,
        realm: snapshot?.network?.view.realm ?? policy.wifi.realm ?? null,
      }),
      opened: opened?.ok ? succeed(opened.value.summary) : opened,
      attempt: attempt?.progress ?? null,
      kept:
        kept.phase === 'read'
          ? { phase: 'read', password: kept.secret.ref, savedAt: kept.savedAt }
          : kept,
      isWarningDismissed,
    };
  }

  /** Resolves once every effect that followed from the event is done. */
  async send(event: WifiEvent): Promise<void> {
    // A refresh comes with every return to the window, so it does not count as use.
    if (event.type !== 'refresh' && event.type !== 'refreshed') this.sinceUse.restart();
    const { state, effects } = transition(this.state, event);
    this.state = state;
    this.context.onChange();
    await Promise.all(
      effects.map(async (effect) => {
        const answer = await perform(this.context, effect);
        if (answer) await this.send(answer);
      }),
    );
  }

  refresh(): Promise<void> {
    return this.send({ type: 'refresh' });
  }

  async openFile(path: string): Promise<void> {
    if (takesSettingsFile(this.context.policy)) await this.send({ type: 'open-file', path });
  }

  async connect({ plan, username, password }: ConnectRequest): Promise<void> {
    const chosen = this.passwordFor(password);
    if (chosen) await this.send({ type: 'connect', command: { plan, username, ...chosen } });
  }

  /** The text of a file for another device. Null if there are no settings fit to pass on. */
  async exported(format: ExportFormat): Promise<string | null> {
    const { writeExport, flawOf } = await loadWifi();
    const settings = this.state.snapshot?.network?.settings;
    if (!this.context.policy.wifi.allowed || !settings || flawOf(settings)) return null;
    return writeExport(format, settings);
  }

  async situation(): Promise<Situation> {
    const snapshot = this.state.snapshot ?? (await takeSnapshot(this.context, this.state.fromFile));
    return {
      isReturning: this.isReturning(snapshot),
      hasSettings: snapshot.network !== null,
      needsProfile: snapshot.report.state === 'not-set-up',
    };
  }

  /** Call it often, and after sleep. */
  async checkIdle(): Promise<void> {
    const isHolding = this.state.attempt !== null || this.secrets.length > 0;
    if (isHolding && this.sinceUse.elapsedMs > IDLE_LIMIT_MS) await this.send({ type: 'idle' });
  }

  onUse(): void {
    this.sinceUse.restart();
  }

  clear(): Promise<void> {
    return this.send({ type: 'clear' });
  }

  /**
   * Whether the person has used eduroam before. A profile from IT does not count, as new computers
   * have one too.
   */
  private isReturning(snapshot = this.state.snapshot): boolean {
    const isOwn = snapshot?.report.profiles.some(
      ({ managed, login }) => !managed && login === 'password',
    );
    return isOwn === true || this.context.settings.value.remembered.includes('eduroam');
  }

  private passwordFor(
    given: ConnectRequest['password'],
  ): Pick<ConnectCommand, 'password' | 'passwordSource' | 'account'> | null {
    if (typeof given === 'object') {
      const account = given.account ? new Secret(given.account) : null;
      return { password: new Secret(given.typed), passwordSource: 'typed', account };
    }
    const password = given === 'new' ? this.context.newPassword() : this.secrets[0];
    return password ? { password, passwordSource: given, account: null } : null;
  }
}
