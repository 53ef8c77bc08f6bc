import { userInfo } from 'node:os';
import type { NetworkSettings, Rights, WifiProfile } from '../../shared/wifi';
import { plainText } from '../plain-text';
import type { Login, Saved, Survey, WifiSystem } from '../system';
import { Bus, nullIf, Refusal, ROOT } from './bus';
import { saveCaFile } from './ca-file';
import {
  EAP,
  emptyProfile,
  factsOf,
  isEduroam,
  listIn,
  storesPassword,
  textIn,
  withLogin,
  withSettings,
  type Profile,
} from './profile';
import { connect } from './radio';
import { addProfile, changeProfile, readProfile } from './store';

const LOOK_PATIENCE_MS = 5000;
/** Someone may be typing an administrator's password, or unlocking the keyring. */
const CHANGE_PATIENCE_MS = 120_000;

const RIGHTS: Partial<Record<string, Rights>> = { yes: 'yes', auth: 'administrator' };

/** Over D-Bus, with no child process, so that no password reaches a command line. */
export const networkManager: WifiSystem = {
  look: () => Bus.use(LOOK_PATIENCE_MS, look),
  setPassword: (id, login) => Bus.use(CHANGE_PATIENCE_MS, (bus) => change(bus, id, login)),
  repair: (id, settings, login) =>
    Bus.use(CHANGE_PATIENCE_MS, (bus) => change(bus, id, login, settings)),
  add: (settings, login) =>
    Bus.use(CHANGE_PATIENCE_MS, async (bus) => {
      const profile = await configured(emptyProfile(userInfo().username), settings);
      await addProfile(bus, withLogin(profile, login));
      return saved(profile);
    }),
  connect: (id) => Bus.use(CHANGE_PATIENCE_MS, async (bus) => connect(bus, await pathOf(bus, id))),
};

async function look(bus: Bus): Promise<Survey> {
  const permissions = await bus.call<Record<string, string>>(ROOT, 'GetPermissions');
  const rightsTo = (whose: 'own' | 'system'): Rights =>
    RIGHTS[permissions[`org.freedesktop.NetworkManager.settings.modify.${whose}`] ?? ''] ?? 'no';

  const describe = async (path: string): Promise<WifiProfile[]> => {
    // Other users' profiles refuse to be read.
    const profile = await readProfile(bus, path).catch(nullIf('no-rights', 'gone'));
    if (!profile || !isEduroam(profile)) return [];
    const isOwn = listIn(profile.connection, 'permissions').length === 1;
    const mayChange = rightsTo(isOwn ? 'own' : 'system');
    const file = await bus.get<string>(path, 'Settings.Connection.Filename');
    // NetworkManager has no mark for it: IT either ships the profile in a package, or locks it.
    const managed = /^(\/usr)?\/lib\//.test(file) || (!isOwn && mayChange === 'no');
    const identity = plainText(textIn(profile[EAP], 'identity')) || null;
    return [{ ...(await factsOf(profile)), id: idOf(profile), identity, managed, mayChange }];
  };
  const profiles: WifiProfile[] = [];
  // One at a time, as the bus limits how many calls may be open.
  for (const path of await bus.call<string[]>(`${ROOT}/Settings`, 'Settings.ListConnections')) {
    profiles.push(...(await describe(path)));
  }
  return { profiles, mayAdd: rightsTo('own') };
}

async function change(
  bus: Bus,
  id: string,
  login: Login,
  settings?: NetworkSettings,
): Promise<Saved> {
  const path = await pathOf(bus, id);
  const old = await readProfile(bus, path);
  const profile = settings ? await configured(old, settings) : old;
  if (!storesPassword(profile)) throw new Refusal('takes-no-password');
  await changeProfile(bus, path, old, withLogin(profile, login));
  return saved(profile);
}

async function configured(profile: Profile, settings: NetworkSettings): Promise<Profile> {
  return withSettings(profile, settings, await saveCaFile(settings.certificates));
}

/** The UUID, since a path can come to mean another profile when the service restarts. */
const idOf = (profile: Profile): string => textIn(profile.connection, 'uuid');

const saved = (profile: Profile): Saved => ({ id: idOf(profile), stored: 'read-back' });

async function pathOf(bus: Bus, id: string): Promise<string> {
  const reply = bus.call<string>(`${ROOT}/Settings`, 'Settings.GetConnectionByUuid', 's', id);
  const path = await reply.catch(nullIf('refused'));
  if (path === null) throw new Refusal('gone');
  return path;
}
