import type { Finding, PersonalKind } from '../../shared/verdict';
import type { Span } from '../../shared/span';
import { findBirthDate } from './personal-birth-date';
import { findName } from './personal-names';
import { findPersonnummer, findPhone } from './personal-numbers';
import { searchRule } from './search-rule';

export const personal = searchRule((lower, { user }) => {
  const personnummer = findPersonnummer(lower, user?.personnummer);
  if (!user) return found('personnummer', personnummer);
  return [
    ...found('name', findName(lower, [user.name ?? ''])),
    ...found('personnummer', personnummer),
    ...found('birth-date', personnummer ? undefined : findBirthDate(lower, user.personnummer)),
    ...found('phone', findPhone(lower, user.phone)),
    ...found('word', findName(lower, user.words ?? [])),
  ];
});

function found(detail: PersonalKind, span: Span | undefined): Finding[] {
  return span ? [{ code: 'personal-info', detail, ...span }] : [];
}
