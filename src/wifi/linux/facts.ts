// Describes a NetworkManager profile for the audit.
import type { EapMethod, WifiFindingCode } from '../../shared/wifi';
import type { ProfileFacts, ServerName, Trust } from '../../shared/wifi-profile';
import { buildChains } from '../chains';
import { plainText } from '../plain-text';
import { overlap } from '../server-names';
import { joinTrust, trustInCaCert, trustInCaPath } from './ca-file';
import { NO_LIMITS, type PrivateProfileLimits } from './daemon';
import { EAP, isPrivate, listIn, textIn, usesEap, type Profile, type Section } from './profile';

const TUNNELS = ['peap', 'ttls', 'tls'];
/** These methods have no TLS tunnel, and so never check the server. */
const WITHOUT_TUNNEL = ['leap', 'md5'];

export async function factsOf(
  profile: Profile,
  daemon: PrivateProfileLimits,
): Promise<ProfileFacts> {
  const eap = profile[EAP];
  const limits = isPrivate(profile) ? daemon : NO_LIMITS;
  const methods = listIn(eap, 'eap');
  const isUnchecked = !usesEap(profile) || methods.some((one) => WITHOUT_TUNNEL.includes(one));
  const hasTunnel = methods.some((method) => TUNNELS.includes(method));
  const file = await trustInCaCert(eap?.['ca-cert']?.value, limits.readsFirstCaOnly);
  const findings: (WifiFindingCode | false)[] = [
    !isUnchecked && methods.some((method) => !TUNNELS.includes(method)) && 'unknown-method',
    usesSystemStore(eap) && findingBesideStore(file),
    hasUnusableNames(eap) && 'name-unusable',
    limits.refusesCaPath && hasCaPath(eap) && 'ca-path',
    limits.usesIwd && 'iwd',
  ];
  return {
    name: plainText(textIn(profile.connection, 'id')),
    login: methods.join() === 'tls' ? 'certificate' : 'password',
    method: methodOf(eap),
    outerIdentity: plainText(textIn(eap, 'anonymous-identity')) || null,
    serverCheck: isUnchecked ? 'off' : hasTunnel ? 'on' : 'unknown',
    trust: await trustOf(eap, file),
    serverNames: nameRulesOf(eap)[0] ?? [],
    userMayAccept: false,
    sendsWindowsLogin: false,
    systemFindings: findings.filter((code) => code !== false),
  };
}

const hasCaPath = (eap: Section | undefined): boolean =>
  ['ca-path', 'phase2-ca-path'].some((key) => textIn(eap, key) !== '');

const usesSystemStore = (eap: Section | undefined): boolean =>
  eap?.['system-ca-certs']?.value === true;

/**
 * With the system store on, a faulty `ca-cert` still matters, unless the store has the server's CA.
 */
function findingBesideStore(file: Trust): WifiFindingCode | false {
  if (file.kind === 'broken') return 'ca-unreadable';
  const hasFlaw = file.kind === 'certificates' && buildChains(file.certificates).flaw !== null;
  return hasFlaw && 'ca-unknown';
}

async function trustOf(eap: Section | undefined, file: Trust): Promise<Trust> {
  if (usesSystemStore(eap)) return { kind: 'system-store' };
  const folder = textIn(eap, 'ca-path');
  // A file that cannot be loaded fails the login, whatever the folder holds.
  if (folder === '' || file.kind === 'broken') return file;
  const inFolder = await trustInCaPath(folder);
  return inFolder.kind === 'broken' && file.kind !== 'none' ? file : joinTrust([file, inFolder]);
}

function methodOf(eap: Section | undefined): EapMethod | null {
  const tunnel = listIn(eap, 'eap').find((method) => method === 'peap' || method === 'ttls');
  const [plain, inEap] = [textIn(eap, 'phase2-auth'), textIn(eap, 'phase2-autheap')];
  if (tunnel === 'peap') return [plain, inEap].includes('mschapv2') ? 'peap-mschapv2' : null;
  if (tunnel === undefined) return null;
  if (plain === 'mschapv2' || plain === 'pap') return `ttls-${plain}`;
  return inEap === 'mschapv2' ? 'ttls-eap-mschapv2' : null;
}

/**
 * The rules that are set, strictest first. A server must meet each, by one of its names. Those
 * under `phase2-` are not about this server.
 */
function nameRulesOf(eap: Section | undefined): ServerName[][] {
  const rules: [ServerName['match'], string[]][] = [
    ['exact', textIn(eap, 'domain-match').split(';')],
    ['exact', listIn(eap, 'altsubject-matches').map((name) => name.replace(/^DNS:/, ''))],
    ['suffix', textIn(eap, 'domain-suffix-match').split(';')],
    ['substring', [textIn(eap, 'subject-match')]],
  ];
  return rules
    .map(([match, names]) =>
      names.filter(Boolean).map((name) => ({ match, name: plainText(name) })),
    )
    .filter((names) => names.length > 0);
}

/** wpa_supplicant compares whole labels, so `.example.org` is the end of no name. */
function hasUnusableNames(eap: Section | undefined): boolean {
  const [names = [], written = []] = ['domain-match', 'domain-suffix-match'].map((key) =>
    textIn(eap, key).split(';').filter(Boolean),
  );
  const suffixes = written.filter((suffix) => !/^\.|\s/.test(suffix));
  const isAllowed = (name: string): boolean =>
    suffixes.some((suffix) => overlap({ match: 'exact', name }, { match: 'suffix', name: suffix }));
  return written.length > 0 && (names.length > 0 ? !names.some(isAllowed) : !suffixes[0]);
}
