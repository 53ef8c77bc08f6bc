import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CommandError } from '../../../src/cli/command-error';
import { cachedFolder } from '../debian-packages';

const KEYRING = '/usr/share/keyrings/debian-archive-keyring.gpg';

/**
 * Unpacks Debian testing's NetworkManager with every library that it needs, and gives the folder.
 * apt works on lists of its own, so this machine's sources and packages stay as they are.
 */
export function unpackTestingNetworkManager(): string {
  return cachedFolder('network-manager-testing', "Debian testing's network-manager", (scratch) => {
    // apt downloads as a user of its own.
    chmodSync(scratch, 0o755);
    for (const folder of ['lists/partial', 'archives/partial', 'empty']) {
      mkdirSync(join(scratch, folder), { recursive: true });
    }
    writeFileSync(join(scratch, 'status'), '');
    writeFileSync(
      join(scratch, 'sources'),
      `deb [signed-by=${KEYRING}] ${mirror()} testing main\n`,
    );
    writeFileSync(join(scratch, 'apt.conf'), aptSettings(scratch));

    const run = (command: string, ...args: string[]): void =>
      void execFileSync(command, args, { cwd: scratch, stdio: ['ignore', 'ignore', 'inherit'] });
    const apt = (...args: string[]): void => run('apt-get', '-qq', '-c', 'apt.conf', ...args);
    apt('update', '--error-on=any');
    apt('install', '--download-only', '--no-install-recommends', 'network-manager');
    const packages = readdirSync(join(scratch, 'archives')).filter((name) => name.endsWith('.deb'));
    for (const name of packages) run('dpkg', '--extract', join('archives', name), 'root');
    mkdirSync(join(scratch, 'root/usr/lib/NetworkManager/system-connections'), { recursive: true });
  });
}

/** The Debian mirror that this machine uses for its own release. */
function mirror(): string {
  // A fresh machine has no lists yet. One unreachable source fails the update, but not the others.
  spawnSync('apt-get', ['-qq', 'update']);
  const query = ['indextargets', '--format', '$(REPO_URI)', 'Label: Debian'];
  const [address] = execFileSync('apt-get', query, { encoding: 'utf8' }).split('\n');
  if (!address)
    throw new CommandError('The eduroam tests need Debian: apt knows no Debian mirror.');
  return address;
}

/** The hooks are cleared, since they would refresh the machine's own package catalogues. */
const aptSettings = (folder: string): string => `
Dir::Etc::SourceList "${folder}/sources";
Dir::Etc::SourceParts "${folder}/empty";
Dir::State::Lists "${folder}/lists";
Dir::State::status "${folder}/status";
Dir::Cache "${folder}";
Dir::Cache::Archives "${folder}/archives";
Acquire::Languages "none";
Acquire::Retries "3";
#clear APT::Update::Post-Invoke;
#clear APT::Update::Post-Invoke-Success;
`;
