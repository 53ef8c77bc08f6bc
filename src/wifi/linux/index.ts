import { userInfo } from 'node:os';
import type { NetworkSettings, Rights } from '../../shared/wifi';
import type { WifiProfile } from '../../shared/wifi-profile';
import { buildChains, usableChains, type Chain } from '../chains';
import { plainText } from '../plain-text';
import { certificatesIn } from '../settings';
import type { Login, Saved, ProfileListing, WifiSystem } from '../system';
import { WifiError } from '../wifi-error';
import { Bus, nullIf, ROOT } from './bus';
import { saveCaFile } from './ca-file';
import { limitsOf, NO_LIMITS } from './daemon';
import { factsOf } from './facts';
import { logIn, withOneAttempt } from './login';
import {
  EAP,
  emptyProfile,
  idOf,
  isEduroam,
  listIn,
  storesPassword,
  textIn,
  withCaFile,
  withLogin,
  withSettings,
  type Profile,
} from './profile';
import { isInReach } from './radio';
import { addProfile, changeProfile, readProfile, updateProfile, type Autoconnect } from './store';

const LIST_TIMEOUT_MS = 5000;
/** Someone may be typing an administrator's password, or unlocking the keyring. */
const CHANGE_TIMEOUT_MS = 120_000;

const RIGHTS: Partial<Record<string, Rights>> = { yes: 'yes', auth: 'administrator' };

/** Over D-Bus, with no child process, so that no password reaches a command line. */
export const networkManager: WifiSystem = {
  listProfiles: () => Bus.use(LIST_TIMEOUT_MS, listProfiles),
  setPassword: (id, login) =>
    Bus.use(CHANGE_TIMEOUT_MS, (bus) => change(bus, id, login, (old) => Promise.resolve(old))),
  repair: (id, settings, login) =>
    Bus.use(CHANGE_TIMEOUT_MS, (bus) => change(bus, id, login, (old) => repaired(old, settings))),
  add: (settings, login) => Bus.use(CHANGE_TIMEOUT_MS, (bus) => add(bus, settings, login)),
  useNextRoot: (id) => Bus.use(CHANGE_TIMEOUT_MS, (bus) => useNextRoot(bus, id)),
  connect: (id) => Bus.use(CHANGE_TIMEOUT_MS, async (bus) => logIn(bus, await pathOf(bus, id))),
};

async function listProfiles(bus: Bus): Promise<ProfileListing> {
  const permissions = await bus.call<Record<string, string>>(ROOT, 'GetPermissions');
  const rightsTo = (whose: 'own' | 'system'): Rights =>
    RIGHTS[permissions[`org.freedesktop.NetworkManager.settings.modify.${whose}`] ?? ''] ?? 'no';
  const limits = await limitsOf(bus);

  const describe = async (path: string): Promise<WifiProfile | null> => {
    // Other users' profiles refuse to be read.
    const profile = await readProfile(bus, path).catch(nullIf('no-rights', 'gone'));
    if (!profile || !isEduroam(profile)) return null;
    const isOwn = listIn(profile.connection, 'permissions').length === 1;
    const mayChange = rightsTo(isOwn ? 'own' : 'system');
    const file = await bus.get<string>(path, 'Settings.Connection.Filename');
    return {
      ...(await factsOf(profile, limits)),
      id: idOf(profile),
      identity: plainText(textIn(profile[EAP], 'identity')) || null,
      isPasspoint: false,
      // NetworkManager has no mark for it: IT either ships the profile in a package, or locks it.
      managed: /^(\/usr)?\/lib\//.test(file) || (!isOwn && mayChange === 'no'),
      mayChange,
    };
  };
  const profiles: WifiProfile[] = [];
  // One at a time, as the bus limits how many calls may be open.
  for (const path of await bus.call<string[]>(`${ROOT}/Settings`, 'Settings.ListConnections')) {
    const profile = await describe(path);
    if (profile) profiles.push(profile);
  }
  return { profiles, mayAdd: rightsTo('own'), usesIwd: limits.usesIwd };
}

async function add(bus: Bus, settings: NetworkSettings, login: Login): Promise<Saved> {
  const profile = await repaired(emptyProfile(userInfo().username), settings);
  await addProfile(bus, ...(await readyToJoin(bus, withLogin(profile, login))));
  return { id: idOf(profile), stored: 'read-back' };
}

async function change(
  bus: Bus,
  id: string,
  login: Login,
  edit: (old: Profile) => Promise<Profile>,
): Promise<Saved> {
  const path = await pathOf(bus, id);
  const old = await readProfile(bus, path);
  const profile = await edit(old);
  if (!storesPassword(profile)) throw new WifiError('takes-no-password');
  await changeProfile(bus, path, old, ...(await readyToJoin(bus, withLogin(profile, login))));
  return { id, stored: 'read-back' };
}

/**
 * In range of eduroam, autoconnect is blocked so that the app can make a single attempt. Out of
 * range, it is left on.
 */
async function readyToJoin(bus: Bus, profile: Profile): Promise<[Profile, Autoconnect]> {
  return (await isInReach(bus)) ? [withOneAttempt(profile), 'blocked'] : [profile, 'allowed'];
}

async function repaired(profile: Profile, settings: NetworkSettings | null): Promise<Profile> {
  const own = await certificatesOfProfile(profile);
  const chains = usableChains(settings?.certificates ?? own);
  if (chains.length === 0) throw new WifiError('unfit-settings');
  // The root that the profile had first is the likeliest to be the server's.
  const [first] = buildChains(own).current;
  const isFirst = ({ root }: Chain): number => Number(root.fingerprint === first?.root.fingerprint);
  const caFile = await saveCaFile(chains.toSorted((a, b) => isFirst(b) - isFirst(a)));
  return withCaFile(settings ? withSettings(profile, settings) : profile, caFile);
}

async function useNextRoot(bus: Bus, id: string): Promise<null> {
  const path = await pathOf(bus, id);
  const profile = await readProfile(bus, path);
  const { current, future } = buildChains(await certificatesOfProfile(profile));
  const [tried, ...rest] = current;
  if (!tried || rest.length === 0) throw new WifiError('changed');
  const turned = withCaFile(profile, await saveCaFile([...rest, tried, ...future]));
  await updateProfile(bus, path, ...(await readyToJoin(bus, turned)));
  return null;
}

const certificatesOfProfile = async (profile: Profile): Promise<string[]> =>
  certificatesIn((await factsOf(profile, NO_LIMITS)).trust);

async function pathOf(bus: Bus, id: string): Promise<string> {
  const reply = bus.call<string>(`${ROOT}/Settings`, 'Settings.GetConnectionByUuid', 's', id);
  const path = await reply.catch(nullIf('refused'));
  if (path === null) throw new WifiError('gone');
  return path;
}
