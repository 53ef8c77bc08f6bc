import { execFile, spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, openSync } from 'node:fs';
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { promisify } from 'node:util';
import { makePki, PKI, type ServerName } from './pki';

export const ROOT_SOCKET = '/run/lab/root-tasks';
export const LOGS = '/run/lab/log';
export const IDENTITY = 'user@example.org';
const PROFILES = '/etc/NetworkManager/system-connections';
const EXTRA_CONFIG = '/etc/NetworkManager/conf.d';
const SHIPPED = '/usr/lib/NetworkManager/system-connections';

const running = new Map<string, ChildProcess>();

async function run(command: string, ...args: string[]): Promise<string> {
  return (await promisify(execFile)(command, args, { cwd: PKI })).stdout;
}

const logOf = (name: string): Promise<string> => readFile(join(LOGS, name), 'utf8');

async function stop(name: string): Promise<void> {
  const child = running.get(name);
  running.delete(name);
  if (child?.exitCode === null && child.kill()) await once(child, 'exit');
}

async function start(name: string, line: string, isReady: () => Promise<boolean>): Promise<void> {
  await stop(name);
  const [command = '', ...args] = line.split(' ');
  const log = openSync(join(LOGS, name), 'w');
  running.set(name, spawn(command, args, { stdio: ['ignore', log, log] }));
  const deadline = Date.now() + 30_000;
  while (!(await isReady().catch(() => false))) {
    if (Date.now() > deadline) throw new Error(`${name} did not start:\n${await logOf(name)}`);
    await delay(50);
  }
}

const owns = (name: string) => async (): Promise<boolean> => {
  const call = ['--dest=org.freedesktop.DBus', '/', 'org.freedesktop.DBus.NameHasOwner'];
  const reply = await run('dbus-send', '--system', '--print-reply', ...call, `string:${name}`);
  return reply.includes('true');
};

/**
 * polkit 122 stalls for 15 seconds if the thread that runs a rule ends before its parent waits for
 * it. On one core with FIFO scheduling, that thread cannot start until then. Gives the prefix for
 * such a command, or nothing where this machine allows no real-time scheduling.
 */
async function oneThreadAtATime(): Promise<string> {
  const [core] =
    /(?<=Cpus_allowed_list:\s)\d+/.exec(await readFile('/proc/self/status', 'utf8')) ?? [];
  const prefix = `taskset --cpu-list ${core} chrt --fifo 1 `;
  return spawnSync(`${prefix}true`, { shell: true }).status === 0 ? prefix : '';
}

export async function startServices(): Promise<void> {
  makePki();
  await start('bus', 'dbus-daemon --config-file=/run/lab/bus.conf', owns('org.freedesktop.DBus'));
  const polkit = ['/usr/lib/polkit-1/polkitd', '/usr/libexec/polkitd'].find(existsSync);
  await start(
    'polkit',
    `${await oneThreadAtATime()}${polkit ?? 'polkitd'}`,
    owns('org.freedesktop.PolicyKit1'),
  );
  await start('supplicant', 'wpa_supplicant -u', owns('fi.w1.wpa_supplicant1'));
}

export async function versions(): Promise<string> {
  const manager = (await run('NetworkManager', '--version')).trim();
  const [supplicant] = (await run('wpa_supplicant', '-v')).split('\n');
  return `NetworkManager ${manager}, ${supplicant}`;
}

async function filesIn(...folders: string[]): Promise<string[]> {
  const lists = folders.map(async (one) => (await readdir(one)).map((name) => join(one, name)));
  return (await Promise.all(lists)).flat();
}

/** What the tests need root for. */
export const rootTasks = {
  /** NetworkManager afresh, with no profile. */
  async reset(): Promise<void> {
    await stop('manager');
    await stop('server');
    for (const file of await filesIn(PROFILES, SHIPPED)) await rm(file);
    await rm(EXTRA_CONFIG, { recursive: true, force: true });
    // NetworkManager's saved state, from which it would resume the old connection.
    await rm('/run/NetworkManager', { recursive: true, force: true });
    await run('ip', 'address', 'flush', 'dev', 'cable');
    await start('manager', 'NetworkManager --debug', async () =>
      (await run('nmcli', '-g', 'GENERAL.STATE', 'device', 'show', 'cable')).startsWith('30'),
    );
  },

  stopNetworkManager: (): Promise<void> => stop('manager'),

  /** Adds to NetworkManager's configuration files. The running one does not read them again. */
  async configure(text: string): Promise<void> {
    await mkdir(EXTRA_CONFIG);
    await writeFile(join(EXTRA_CONFIG, 'test.conf'), text);
  },

  /** Puts a profile in place as IT would, in /etc or with a package. */
  async install(name: string, keyfile: string, place: 'etc' | 'package'): Promise<void> {
    const path = join(place === 'etc' ? PROFILES : SHIPPED, `${name}.nmconnection`);
    await writeFile(path, keyfile, { mode: 0o600 });
    await run('nmcli', 'connection', 'reload');
  },

  /** The files that NetworkManager keeps, passwords and all. */
  async profiles(): Promise<string[]> {
    return Promise.all((await filesIn(PROFILES, SHIPPED)).map((file) => readFile(file, 'utf8')));
  },

  /** hostapd as switch and EAP server. A new one also forgets the port that it has shut. */
  async serve(server: ServerName, password: string, inner: string): Promise<void> {
    const secret = Buffer.from(password).toString('hex');
    await writeFile(`${PKI}/users`, `* PEAP,TTLS\n"${IDENTITY}" ${inner} ${secret} [2]\n`);
    const settings = `interface=port driver=wired ieee8021x=1 use_pae_group_addr=1 eap_server=1
      eap_reauth_period=0 eap_user_file=${PKI}/users ca_cert=${PKI}/${server}.chain
      server_cert=${PKI}/${server}.pem private_key=${PKI}/${server}.key `;
    await writeFile(`${PKI}/hostapd.conf`, settings.replace(/\s+/g, '\n'));
    const line = `nsenter --net=/run/netns/far stdbuf -oL hostapd -d ${PKI}/hostapd.conf`;
    await start('server', line, async () => (await logOf('server')).includes('AP-ENABLED'));
  },
};
