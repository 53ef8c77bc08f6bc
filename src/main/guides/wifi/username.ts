import { isWithin } from '../../../shared/domain-names';
import type { WholeUsername } from '../../../shared/eduroam';

interface Sources {
  /** Usernames that this computer's Wi-Fi has been given, the best first. */
  stored: (string | null)[];
  /** From the person's details or the signed-in account. It may not be the one for eduroam. */
  account: string | undefined;
  realm: string | null;
}

/** The username to type on a device, as far as it is known. */
export function wholeUsername({ stored, account, realm }: Sources): WholeUsername {
  const fits = (identity: string): boolean => {
    const own = identity.split('@')[1];
    return own !== undefined && (realm === null || isWithin(own, realm));
  };
  const names = stored.filter((name): name is string => Boolean(name));
  const identity = names.find(fits);
  if (identity) return { known: 'whole', identity };

  // A username without a realm works on the home campus only.
  const bare = names.find((name) => !name.includes('@')) ?? account;
  const name = bare?.trim().replace(/^.*\\|@.*/g, '');
  if (realm === null) return { known: 'nothing' };
  return name ? { known: 'probably', identity: `${name}@${realm}` } : { known: 'realm', realm };
}
