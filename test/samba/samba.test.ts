import { spawnSync } from 'node:child_process';
import { appendFileSync, rmSync, symlinkSync } from 'node:fs';
import { networkInterfaces } from 'node:os';
import { beforeAll, expect, it } from 'vitest';
import { bin } from '../../package.json';
import { codeBlocks } from '../support/doc-examples';
import { installPacked } from '../support/packed';

const DOMAIN = '/run/domain';
const CONFIG = `${DOMAIN}/etc/smb.conf`;
const PACKAGE = '/usr/local/lib/node_modules/ju-password-helper';
const COMMAND = '/usr/local/bin/ju-password';
const GOOD = 'Kx7mQp2vRt9w';

/** The passwords go in on standard input, where samba-tool asks for each one twice. */
function sambaTool(args: string[], password = '') {
  const input = `${password}\n${password}\n`;
  const { status, stdout, stderr } = spawnSync('samba-tool', args, { input, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

/** samba-tool's own prompt ends at a line break, so this goes through the call that it makes. */
function setPassword(password: string) {
  const script = `
import sys
from samba.auth import system_session
from samba.param import LoadParm
from samba.samdb import SamDB
settings = LoadParm()
settings.load(sys.argv[1])
SamDB(session_info=system_session(), lp=settings).setpassword("(sAMAccountName=berann)", sys.stdin.read())
`;
  const options = { input: password, encoding: 'utf8' } as const;
  const { status, stderr } = spawnSync('/usr/bin/python3', ['-c', script, CONFIG], options);
  return { status, output: stderr };
}

const ACCEPTED = { status: 0 };
const REFUSED = { output: expect.stringContaining('does not meet the complexity criteria') };

beforeAll(() => {
  // The test installs into /usr, which is safe only inside the namespaces of `npm run test:samba`.
  expect([process.env.JU_PASSWORD_IN_NAMESPACES, networkInterfaces()]).toEqual(['true', {}]);
  installPacked(PACKAGE);
  rmSync(COMMAND, { force: true });
  symlinkSync(`${PACKAGE}/${bin['ju-password']}`, COMMAND);

  console.log(`Samba ${sambaTool(['--version']).output.trim().split('\n').at(-1)}`);
  const provision = sambaTool([
    ...'domain provision --realm=TEST.EXAMPLE --domain=TEST --dns-backend=NONE'.split(' '),
    '--host-name=controller',
    `--targetdir=${DOMAIN}`,
    '--option=vfs objects=dfs_samba4 acl_xattr xattr_tdb',
  ]);
  expect(provision.status, provision.output).toBe(0);
  const user = ['berann', '--given-name=Åsa', '--surname=Öberg', '--random-password'];
  expect(sambaTool(['user', 'add', ...user, '-s', CONFIG])).toMatchObject(ACCEPTED);

  // Samba's own rule takes this one, which shows that the refusals below are ours.
  expect(setPassword(`${GOOD}berann1`)).toMatchObject(ACCEPTED);
  appendFileSync(CONFIG, `\n${codeBlocks('system-owners.md', 'ini').join('')}`);
});

it('samba-tool sets a good password and refuses a known one', () => {
  const args = ['user', 'setpassword', 'berann', '-s', CONFIG];
  expect(sambaTool(args, GOOD)).toMatchObject(ACCEPTED);
  expect(sambaTool(args, 'Sommar2024!')).toMatchObject(REFUSED);
});

it.each([
  ['the username', `${GOOD}berann`],
  ['the surname', `${GOOD}Oberg`],
  ['a line break between two good passwords', `${GOOD}\nVb4nHs8jWq-e3Tf`],
  ['a line break at the end', `${GOOD}\n`],
])('refuses a password with %s', (_, password) => {
  expect(setPassword(password)).toMatchObject(REFUSED);
});

it("uses our rules in place of Samba's, which would demand three classes", () => {
  appendFileSync(`${DOMAIN}/policy.json`, '{ "composition": { "required": [] } }');
  const password = 'kxqzmvpwhjtrbdgf';
  expect(setPassword(password)).toMatchObject(REFUSED);
  const script = `${COMMAND} check --one --policy ${DOMAIN}/policy.json`;
  appendFileSync(CONFIG, `check password script = ${script}\n`);
  expect(setPassword(password)).toMatchObject(ACCEPTED);
});
