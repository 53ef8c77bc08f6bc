import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, openSync } from 'node:fs';
import { readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { promisify } from 'node:util';

export const ERRAND_SOCKET = '/run/lab/errands';
export const PKI = '/run/lab/pki';
export const LOGS = '/run/lab/log';
export const IDENTITY = 'user@example.org';
const PROFILES = '/etc/NetworkManager/system-connections';
const SHIPPED = '/usr/lib/NetworkManager/system-connections';

const SERVERS = {
  true: { name: 'radius.example.org', ca: 'ca' },
  'false-ca': { name: 'radius.example.org', ca: 'other-ca' },
  'false-name': { name: 'radius.example.net', ca: 'ca' },
};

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

async function makeCertificate(file: string, subject: string, ...more: string[]): Promise<void> {
  const key = '-newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2'.split(' ');
  const files = ['-keyout', `${file}.key`, '-out', `${file}.pem`];
  await run('openssl', 'req', '-x509', ...key, '-subj', `/CN=${subject}`, ...files, ...more);
}

export async function startServices(): Promise<void> {
  for (const ca of ['ca', 'other-ca']) await makeCertificate(ca, `Test ${ca}`);
  for (const [file, { name, ca }] of Object.entries(SERVERS)) {
    const extensions = [`subjectAltName=DNS:${name}`, 'basicConstraints=CA:FALSE'];
    const signer = ['-CA', `${ca}.pem`, '-CAkey', `${ca}.key`];
    await makeCertificate(file, name, ...signer, ...extensions.flatMap((one) => ['-addext', one]));
  }
  await start('bus', 'dbus-daemon --config-file=/run/lab/bus.conf', owns('org.freedesktop.DBus'));
  const polkit = ['/usr/lib/polkit-1/polkitd', '/usr/libexec/polkitd'].find(existsSync);
  await start('polkit', polkit ?? 'polkitd', owns('org.freedesktop.PolicyKit1'));
  await start('supplicant', 'wpa_supplicant -u', owns('fi.w1.wpa_supplicant1'));
}

async function filesIn(...folders: string[]): Promise<string[]> {
  const lists = folders.map(async (one) => (await readdir(one)).map((name) => join(one, name)));
  return (await Promise.all(lists)).flat();
}

/** What the tests need root for. */
export const errands = {
  /** NetworkManager afresh, with no profile. */
  async reset(): Promise<void> {
    await stop('manager');
    await stop('server');
    for (const file of await filesIn(PROFILES, SHIPPED)) await rm(file);
    // Its memory of the last run, from which it would take up the old connection.
    await rm('/run/NetworkManager', { recursive: true, force: true });
    await run('ip', 'address', 'flush', 'dev', 'cable');
    await start('manager', 'NetworkManager --debug', async () =>
      (await run('nmcli', '-g', 'GENERAL.STATE', 'device', 'show', 'cable')).startsWith('30'),
    );
  },

  stopNetworkManager: (): Promise<void> => stop('manager'),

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
  async serve(server: keyof typeof SERVERS, password: string, inner: string): Promise<void> {
    const secret = Buffer.from(password).toString('hex');
    await writeFile(`${PKI}/users`, `* PEAP,TTLS\n"${IDENTITY}" ${inner} ${secret} [2]\n`);
    const settings = `interface=port driver=wired ieee8021x=1 use_pae_group_addr=1 eap_server=1
      eap_reauth_period=0 eap_user_file=${PKI}/users ca_cert=${PKI}/${SERVERS[server].ca}.pem
      server_cert=${PKI}/${server}.pem private_key=${PKI}/${server}.key `;
    await writeFile(`${PKI}/hostapd.conf`, settings.replace(/\s+/g, '\n'));
    const line = `nsenter --net=/run/netns/far stdbuf -oL hostapd -d ${PKI}/hostapd.conf`;
    await start('server', line, async () => (await logOf('server')).includes('AP-ENABLED'));
  },
};
