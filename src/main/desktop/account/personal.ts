import type { Account } from '../../../shared/check';
import { MAX_DETAIL_LENGTH } from '../../../shared/limits';

/** Words that name a role or a machine. Banning them as someone's name would only confuse. */
const GENERIC = new Set(
  `root user users admin administrator administratör localadmin sysadmin superuser system guest
  gäst owner ägare användare default defaultuser defaultaccount wdagutilityaccount nobody unknown
  local lokal account konto live liveuser session test testuser demo temp public shared kiosk lab
  staff personal student teacher lärare office home work pc computer dator laptop desktop my min
  windows mac macbook apple linux ubuntu debian fedora pi vagrant docker runner runneradmin
  dell hp lenovo asus acer`.split(/\s+/),
);

/** Leaves out what says nothing about the person. */
export function personalPartOf(account: Account): Account {
  const username = usable(account.username);
  // A directory may add a unit or a role in brackets.
  const name = usable(account.name?.replace(/\(.*?\)|\[.*?\]/g, ' '));
  return { ...(username && { username }), ...(name && name !== username && { name }) };
}

function usable(given = ''): string | undefined {
  const text = given.replace(/\s+/g, ' ').trim().normalize();
  const isGarbled = /[\p{Cc}\uFFFD?]/u.test(text) || text.length > MAX_DETAIL_LENGTH;
  const withoutDomain = text.replace(/^.*\\|@.*/g, '');
  const words = withoutDomain.toLowerCase().match(/\p{L}+/gu);
  const isGeneric = words?.every((word) => GENERIC.has(word));
  return isGarbled || isGeneric || !text ? undefined : text;
}
