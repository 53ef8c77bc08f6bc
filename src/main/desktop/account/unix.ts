import type { Lookup } from './lookup';

/** `getent` asks every source that the system does: the local file, SSSD, LDAP. */
export const linuxAccount: Lookup = async function* (env, run) {
  yield { username: env.USER };
  const [username, , , , comment = ''] = (
    await run('getent', ['passwd', String(process.getuid?.())])
  ).split(':');
  if (!username) return;
  // The GECOS field adds room and phone after commas. A comma in "Berg, Anna" has a space after it.
  const [name = ''] = comment.split(/,(?! )/);
  yield { username, name };
};

export const macAccount: Lookup = async function* (env, run) {
  yield { username: env.USER };
  const [username, name] = await Promise.all([
    run('/usr/bin/id', ['-un']),
    run('/usr/bin/id', ['-F']),
  ]);
  yield { username: username || env.USER, name };
};
