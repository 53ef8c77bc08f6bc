import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fromRoot } from '../../../scripts/paths';
import type { CaName, ServerName } from '../../../scripts/test-systems/eduroam/pki';
import { IDENTITY, LOGS } from '../../../scripts/test-systems/eduroam/services';
import type { Policy } from '../../../src/shared/policy';
import type { NetworkSettings } from '../../../src/shared/wifi';
import { applyPlan, plansFor, reportOn, settingsOfPolicy, tryNextRoot } from '../../../src/wifi';
import { networkManager } from '../../../src/wifi/linux';
import { expect, REAL_BUS, test as base } from './fixtures';
import { asRoot, caPem, keyfile, loginsSeen } from './lab';

/** Playwright's loader cannot import JSON, as src/policy does. */
const BUILT_IN_POLICY: Policy = JSON.parse(readFileSync(fromRoot('assets/policy.json'), 'utf8'));

export const PASSWORD = 'Zq4hV8j';

/** The lab's computer as src/wifi and the command line see it, with no window. */
export class Computer {
  readonly folder = mkdtempSync(join(tmpdir(), 'computer-'));
  policy: Policy = BUILT_IN_POLICY;
  private policyArguments: string[] = [];
  private files = 0;

  write(content: string) {
    const path = join(this.folder, `file-${this.files++}`);
    writeFileSync(path, content);
    return path;
  }

  usePolicy(file: { wifi: object }) {
    this.policy = { ...BUILT_IN_POLICY, wifi: { allowed: true, ...file.wifi } };
    this.policyArguments = ['--policy', this.write(JSON.stringify(file))];
  }

  /** The `ca-cert` line for a file with these CAs, in this order. */
  caFile = (...names: CaName[]) =>
    `ca-cert=${this.write(names.map((name) => caPem(name)).join(''))}`;

  /** A profile that someone else made, with the right password in it. */
  install = (eap: string[], options?: Parameters<typeof keyfile>[1]) =>
    asRoot('install', 'own', keyfile([...eap, `password=${PASSWORD}`], options), 'etc');

  /** `ju-password eduroam ...`, straight on the real bus. */
  command(...args: string[]) {
    const all = [fromRoot('out/cli/index.cjs'), 'eduroam', ...args, ...this.policyArguments];
    return spawnSync('node', all, { encoding: 'utf8', env: { ...process.env, ...REAL_BUS } });
  }

  /** The command line's verdict on the one profile, followed by its findings. */
  verdict(): string[] {
    const { status, stdout, stderr } = this.command('check', '--jsonl');
    expect(stderr).toBe('');
    const { ok, verdict, findings } = JSON.parse(stdout);
    expect([ok, status]).toEqual(verdict === 'safe' ? [true, 0] : [false, 1]);
    return [verdict, ...findings.map(({ code }) => code)];
  }

  async report() {
    const report = await reportOn(networkManager, this.policy);
    expect(report.fault).toBeNull();
    return report;
  }

  /** Carries out the first plan, as a click would, and gives its action. */
  async save(
    settings: NetworkSettings | null = settingsOfPolicy(this.policy),
    password = PASSWORD,
  ) {
    const { policy } = this;
    const report = await this.report();
    const plans = plansFor(report, settings, policy);
    if (!plans.ok) return plans.fault;
    const [plan] = plans.value;
    const login = { identity: IDENTITY, password };
    const saved = await applyPlan(networkManager, { plan, report, settings, policy, login });
    return saved.ok ? plan.action : saved.fault;
  }

  logIn = (server: ServerName) => this.attempt(server, (id) => networkManager.connect(id));

  tryNextRoot = (server: ServerName) =>
    this.attempt(server, (id) => tryNextRoot(networkManager, id));

  /** Says how a real login ended, going by both the app's answer and the server's log. */
  private async attempt(server: ServerName, connect: typeof networkManager.connect) {
    await asRoot('serve', server, PASSWORD, 'MSCHAPV2');
    const [{ id }] = (await this.report()).profiles;
    const result = await connect(id);
    const logins = loginsSeen();
    expect(logins).toBeLessThanOrEqual(1);
    if (result.ok) return logins === 1 ? result.value : 'connected without a login';
    if (logins === 1) return 'password refused';
    const log = readFileSync(`${LOGS}/server`, 'utf8');
    return log.includes('EAP-PEAP: START -> PHASE1') ? 'server refused' : 'not started';
  }
}

export const test = base.extend<{ computer: Computer }>({
  computer: async ({ radio }, provide) => {
    const computer = new Computer();
    const env = { DBUS_SYSTEM_BUS_ADDRESS: radio.address, XDG_DATA_HOME: computer.folder };
    Object.assign(process.env, env);
    await provide(computer);
    for (const name of Object.keys(env)) Reflect.deleteProperty(process.env, name);
  },
});

export { expect };
