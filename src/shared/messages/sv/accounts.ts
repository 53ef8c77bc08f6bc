import { hasEduroamPassword } from '../../policy-rules';
import type * as en from '../en/accounts';
import { counted, passage } from '../format';

export const accounts: typeof en.accounts = (policy) => {
  const { maxAgeMonths, noticeDays } = policy.administrators;
  const never = hasEduroamPassword(policy)
    ? 'Ditt lösenord går aldrig ut, och inte heller ditt eduroam-lösenord.'
    : 'Ditt lösenord går aldrig ut.';
  return {
    legend: 'Konton som jag har',
    keepOne: 'Minst ett måste vara valt. Kryssa i det nya först.',
    types: {
      staff: passage('Anställd', never),
      student: passage('Student', never),
      administrator: passage(
        'Systemadministratör',
        maxAgeMonths === null
          ? never
          : `Du måste byta lösenord inom ${counted(maxAgeMonths, 'månad', 'månader')}. När appen är igång påminner den dig dagligen från ${counted(noticeDays, 'dag', 'dagar')} före.`,
      ),
      functional: passage(
        'Funktionskonto',
        'Det hör till en roll, till exempel registrator. Som ett undantag får de som har rollen dela på det.',
      ),
      visitor: passage(
        'Besökskonto',
        'Anställda kan skapa ett för en kort tid. Som ett undantag får lösenordet skrivas ner och lämnas till besökaren.',
      ),
    },
    lastChange: 'När bytte du senast ditt administratörslösenord?',
    confirmDate: 'Bekräfta datumet',
    dateHint: 'År, månad och dag: ÅÅÅÅ-MM-DD',
    badDate: 'Ange ett fullständigt datum, i dag eller tidigare, som ÅÅÅÅ-MM-DD.',
  };
};
