import { win32 } from 'node:path';
import type { Lookup } from './lookup';

/** Holds the last user's display name. Reading it needs no network, but that user may be another. */
const SIGN_IN_KEY = String.raw`HKLM\SOFTWARE\Microsoft\Windows\CurrentVersion\Authentication\LogonUI`;

export const windowsAccount: Lookup = async function* (env, run) {
  // Entra ID makes up a local name from the display name; the real one is the principal name.
  const isEntra = env.USERDOMAIN?.toLowerCase() === 'azuread';
  yield { username: env.USERNAME };

  const tool = (name: string): string =>
    win32.join(env.SystemRoot ?? 'C:\\Windows', 'System32', name);
  // Without the change of code page, å, ä and ö come out garbled.
  const ask = (program: string, args: string): Promise<string> =>
    run(tool('cmd.exe'), [
      '/d /s /c',
      `""${tool('chcp.com')}" 65001 >nul && "${tool(program)}" ${args}"`,
    ]);

  const [me, signIn, principal] = await Promise.all([
    ask('whoami.exe', '/user /fo csv /nh'),
    ask('reg.exe', `query ${SIGN_IN_KEY}`),
    isEntra ? ask('whoami.exe', '/upn') : '',
  ]);
  const username = principal || env.USERNAME;
  const sid = /"(S-1-[\d-]+)"$/.exec(me)?.[1];
  const isMine = sid !== undefined && sid === valueIn(signIn, 'LastLoggedOnUserSID');
  const shown = isMine ? valueIn(signIn, 'LastLoggedOnDisplayName') : undefined;
  yield { username, name: shown };
  if (!shown) yield { username, name: commonName(await ask('whoami.exe', '/fqdn')) };
};

function valueIn(listing: string, name: string): string | undefined {
  return new RegExp(String.raw`^ +${name} +REG_SZ +(\S.*)$`, 'm').exec(listing)?.[1];
}

/** `Berg, Anna` from `CN=Berg\, Anna,OU=Staff,DC=example`. */
function commonName(distinguished: string): string | undefined {
  return /^CN=((?:\\.|[^\\,])+)/.exec(distinguished)?.[1]?.replace(/\\(.)/g, '$1');
}
