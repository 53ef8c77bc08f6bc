import type { clipboard as english } from '../en/clipboard';

export const clipboard: typeof english = {
  holding: 'Kopierat.',
  clearsIn: (seconds) => `Urklipp töms om ${seconds} s.`,
  mayBeInHistory: 'En urklippshistorik kan ha kvar en kopia.',
  clearNow: 'Töm nu',
  cleared: 'Lösenordet finns inte längre i urklipp.',
  'not-cleared': 'Lösenordet kan ligga kvar i urklipp. Kopiera något annat så ersätts det.',
  'not-copied': 'Lösenordet gick inte att kopiera. Försök igen, eller visa det och skriv av det.',
};
