import { lengthLimits } from '../../shared/policy-rules';
import type { Attempt, Recalled, WifiTask, WifiView } from '../../shared/eduroam';
import type { ConnectRequest } from '../../shared/ipc';
import type { Policy } from '../../shared/policy';
import {
  type ExportFormat,
  type NetworkSettings,
  type WifiFileFault,
  type WifiResult,
  type WifiReport,
} from '../../shared/wifi';
import type * as WifiModule from '../../wifi';
import { fail, succeed, type KeychainResult } from '../../shared/result';
import type { WifiSystem } from '../../wifi/system';
import type { GuideContext } from './context';
import { Secret } from '../secrets/secret';

/** "Connected" outlives a closed window, but must not greet the person the next day. */
const RESULT_LASTS_MS = 10 * 60_000;

export interface WifiContext extends Pick<
  GuideContext,
  'language' | 'savedEduroam' | 'settings' | 'secrets' | 'onChange'
> {
  policy: Policy;
  openSystem: () => Promise<WifiSystem | null>;
  /** The new password, while the guide offers to connect with it. */
  guidePassword: () => Secret | null;
}

/** The eduroam page and its tasks. Nothing is loaded or looked at until the page asks. */
export class WifiSetup {
  private wifi: typeof WifiModule | null = null;
  private task: WifiTask | null = null;
  private report: WifiReport | null = null;
  private newestLook = 0;
  private isLooking = false;
  private fromPolicy: NetworkSettings | null = null;
  private fromFile: NetworkSettings | null = null;
  private opened: WifiResult<NetworkSettings, WifiFileFault> | null = null;
  private attempt: Attempt | null = null;
  private attemptWith: number | null = null;
  private attemptAt = 0;
  private recalled: Secret | null = null;

  constructor(private readonly context: WifiContext) {
    const held = (): Secret[] => this.secrets;
    context.secrets.register({
      get secrets() {
        return held();
      },
      isBackedUp: true,
      clear: () => this.forget(),
    });
  }

  get view(): WifiView {
    const { wifi, report, network, opened, task, isLooking, attempt, attemptWith } = this;
    const { policy } = this.context;
    const source = this.fromPolicy ? 'policy' : 'file';
    return {
      task,
      computer: wifi && report && { report, plans: wifi.plansFor(report, network, policy) },
      isLooking,
      network: wifi && network && { ...wifi.summarise(network, policy), source },
      opened: wifi && opened?.ok ? succeed(wifi.summarise(opened.value, policy)) : faultIn(opened),
      attempt,
      attemptWith,
    };
  }

  /** The kept password stops being shown as soon as it is forgotten or in doubt. */
  get secrets(): Secret[] {
    const { savedEduroam, settings } = this.context;
    if (!savedEduroam.isKept || settings.value.outdated.includes('eduroam')) this.recalled = null;
    return this.recalled ? [this.recalled] : [];
  }

  /** IT's settings are not for a file to replace. */
  get takesFile(): boolean {
    const { allowed, certificates } = this.context.policy.wifi;
    return allowed && !certificates;
  }

  show(task: WifiTask | null): void {
    if (task === this.task) return;
    this.task = task;
    this.opened = null;
    this.recalled = null;
    if (!this.isBusy) this.attempt = null;
    this.context.onChange();
  }

  /** A quiet look leaves the last answer on the page until there is a new one. */
  async look({ quietly = true } = {}): Promise<WifiReport> {
    const look = ++this.newestLook;
    this.isLooking ||= !quietly;
    if (!this.isBusy && Date.now() - this.attemptAt > RESULT_LASTS_MS) this.attempt = null;
    this.context.onChange();
    const { reportOn, unknownReport } = await this.load();
    // Only IT's settings can say that a profile trusts the wrong server: a file is unsigned.
    const report = this.context.policy.wifi.allowed
      ? await this.context
          .openSystem()
          .then((system) => reportOn(system, this.context.policy))
          .catch(() => unknownReport('refused'))
      : unknownReport('forbidden');
    if (look === this.newestLook) {
      this.report = report;
      this.isLooking = false;
      this.context.onChange();
    }
    return report;
  }

  async openFile(path: string): Promise<void> {
    if (!this.takesFile) return;
    this.opened = await (await this.load()).readSettingsFile(path, this.context.language());
    this.context.onChange();
  }

  /** Puts the opened file to use, or lets go of it and of any that was in use. */
  settleFile(use: boolean): void {
    this.fromFile = use && this.opened?.ok ? this.opened.value : null;
    this.opened = null;
    if (!this.isBusy) this.attempt = null;
    this.context.onChange();
  }

  async exported(format: ExportFormat): Promise<string | null> {
    const { writeExport, flawOf } = await this.load();
    const { network } = this;
    if (!this.context.policy.wifi.allowed || !network || flawOf(network)) return null;
    return writeExport(format, network);
  }

  async recall(): Promise<Recalled> {
    const kept = await this.readKept();
    this.recalled = kept.ok ? kept.value : null;
    return kept.ok ? succeed(kept.value.ref) : kept;
  }

  /** One click is one login attempt, so a click during another is ignored. */
  async connect(request: ConnectRequest): Promise<void> {
    const fromGuide = request.password === 'guide' ? this.context.guidePassword() : null;
    if (this.isBusy || (request.password === 'guide' && !fromGuide)) return;
    this.attemptWith = fromGuide?.ref.id ?? null;
    this.reach({ phase: 'saving' });
    const end = await this.saveAndConnect(request, fromGuide).catch((): Attempt => ({
      phase: 'not-saved',
      fault: 'no-answer',
    }));
    // The result is told together with the state that it led to.
    await this.look();
    this.reach(end);
  }

  forget(): void {
    this.recalled = null;
    this.settleFile(false);
  }

  private get network(): NetworkSettings | null {
    return this.fromPolicy ?? this.fromFile;
  }

  private get isBusy(): boolean {
    return this.attempt?.phase === 'saving' || this.attempt?.phase === 'connecting';
  }

  private async load(): Promise<typeof WifiModule> {
    const wifi = await import('../../wifi');
    this.fromPolicy ??= wifi.settingsOfPolicy(this.context.policy);
    return (this.wifi = wifi);
  }

  private reach(attempt: Attempt): void {
    this.attempt = attempt;
    this.attemptAt = Date.now();
    this.context.onChange();
  }

  private async readKept(): Promise<KeychainResult<Secret>> {
    const kept = await this.context.savedEduroam.read();
    if (!kept.ok) return kept;
    return kept.value ? succeed(new Secret(kept.value.password)) : fail('withheld');
  }

  private async saveAndConnect(
    { plan, username, password: source }: ConnectRequest,
    fromGuide: Secret | null,
  ): Promise<Attempt> {
    const { network } = this;
    const given = typeof source === 'object' ? new Secret(source.typed) : fromGuide;
    const secret = given ? succeed(given) : await this.readKept();
    if (!secret.ok) return { phase: 'no-password', fault: secret.fault };
    const password = secret.value.reveal();
    // Above all, this keeps the account password off the Wi-Fi.
    const { min, max } = lengthLimits(this.context.policy, 'eduroam');
    const hasLength = password.length >= min && password.length <= max;
    if (typeof source === 'object' && !hasLength) return { phase: 'wrong-length' };

    const report = await this.look();
    const system = report.fault ? null : await this.context.openSystem();
    if (!system) return { phase: 'not-saved', fault: report.fault ?? 'unsupported' };
    const login = { identity: username, password };
    const { carryOut } = await this.load();
    const saved = await carryOut(system, {
      plan,
      report,
      settings: network,
      policy: this.context.policy,
      login,
    });
    if (!saved.ok) return { phase: 'not-saved', fault: saved.fault };
    this.reach({ phase: 'connecting' });
    const { id, stored } = saved.value;
    return { phase: 'saved', stored, connection: await system.connect(id) };
  }
}

function faultIn<Fault>(
  outcome: WifiResult<unknown, Fault> | null,
): WifiResult<never, Fault> | null {
  return outcome && !outcome.ok ? outcome : null;
}
