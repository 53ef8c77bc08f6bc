import type * as en from '../en/generate';
import { eduroamLength } from '../format';

export const generate: typeof en.generate = (policy) => ({
  title: 'Skapa ett lösenord',
  kindLegend: 'Typ av lösenord',
  kinds: { passphrase: 'Lösenfras', complex: 'Komplext', eduroam: 'eduroam' },
  about: {
    passphrase: 'Slumpade ord. Lättast att komma ihåg och att skriva på mobilen.',
    complex: 'Slumpade tecken. Snabbt att skriva men svårt att komma ihåg.',
    eduroam: `Bara för wifi. Det har ${eduroamLength(policy)} tecken.`,
  },
  words: 'Antal ord',
  length: 'Antal tecken',
  language: 'Ordens språk',
  separator: 'Mellan orden',
  noSeparator: 'inget, men stora bokstäver',
  symbols: 'Använd specialtecken',
  awkward: 'Använd även tecken som är lätta att förväxla eller svåra att skriva',
  impossible:
    'Inget lösenord av den här typen blir godkänt ihop med dina uppgifter. Prova ett kortare eller en annan typ, eller ta bort några egna ord under Inställningar.',
  details: 'Hur starkt är det?',
  use: 'Byt till det här lösenordet',
});
