import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { userInfo } from 'node:os';
import { json } from 'node:stream/consumers';
import { PKI, type CaName } from '../../../scripts/test-systems/eduroam/pki';
import { IDENTITY, LOGS, ROOT_SOCKET } from '../../../scripts/test-systems/eduroam/services';
import type { rootTasks } from '../../../scripts/test-systems/eduroam/services';

type RootTasks = typeof rootTasks;

export async function asRoot<Name extends keyof RootTasks>(
  name: Name,
  ...args: Parameters<RootTasks[Name]>
) {
  const call = request({
    socketPath: ROOT_SOCKET,
    method: 'POST',
    path: `/${name}`,
    agent: false,
  });
  const [reply] = await once(call.end(JSON.stringify(args)), 'response');
  const { value, error } = (await json(reply)) as { value: unknown; error?: string };
  if (error) throw new Error(error);
  return value as Awaited<ReturnType<RootTasks[Name]>>;
}

/** Debian testing's NetworkManager limits what a profile of one user may do with CAs. */
export const IS_TESTING = process.env.DEBIAN_RELEASE === 'testing';

export const caPem = (name: CaName = 'ca') => readFileSync(`${PKI}/${name}.pem`, 'utf8');

export const policy = (method = 'peap-mschapv2', cas: CaName[] = ['ca']) => ({
  wifi: {
    realm: 'example.org',
    method,
    serverNames: ['radius.example.org'],
    certificates: cas.map((name) => caPem(name)),
    outerIdentity: 'anonymous@example.org',
  },
});

/** How many times the present server has been sent a password, or a proof of one. */
export function loginsSeen(): number {
  const log = readFileSync(`${LOGS}/server`, 'utf8');
  return (
    log.match(/MSCHAPV2: (Correct|Invalid) NT-Response|TTLS\/PAP: (Correct|Invalid)/g)?.length ?? 0
  );
}

export const SAFE = [`ca-cert=${PKI}/ca.pem`, 'domain-match=radius.example.org'];

/** A profile as NetworkManager stores it. */
export function keyfile(
  eap: string[],
  { name = 'eduroam', ssid = 'eduroam', isShared = false } = {},
) {
  return `[connection]
id=${name}
uuid=${randomUUID()}
type=wifi
${isShared ? '' : `permissions=user:${userInfo().username}:;`}
[wifi]
ssid=${ssid}
[wifi-security]
key-mgmt=wpa-eap
[802-1x]
eap=peap;
phase2-auth=mschapv2
identity=${IDENTITY}
${eap.join('\n')}
[ipv4]
method=auto
dns-search=kept.example.org;
`;
}
