import type { clipboard as english } from '../en/clipboard';
import { dayAndTime } from '../format';

export const clipboard: typeof english = {
  holding: 'Kopierat.',
  clearsIn: (seconds) => `Urklipp töms om ${seconds} s.`,
  mayBeInHistory: 'Urklippshistoriken kan spara det.',
  clearNow: 'Töm nu',
  cleared: 'Lösenordet finns inte längre i urklipp.',
  withdrawn:
    'Appen har tagit bort lösenordet ur urklipp. Den kan kontrollera det när fönstret är aktivt.',
  'not-cleared':
    'Lösenordet kan ligga kvar i urklipp. Appen försöker igen, eller kopiera något annat så ersätts det.',
  'not-copied':
    'Lösenordet gick inte att kopiera, så klistra inte in. Försök igen, eller visa det och skriv av det.',
  earlier: {
    heading: (count) => `Tidigare lösenord (${count})`,
    keptUntil: 'Om du har börjat använda något av dem finns de kvar här tills du avslutar appen.',
    shown: (time) => `Visat ${dayAndTime(time, 'sv-SE')}`,
    copied: (time) => `Kopierat ${dayAndTime(time, 'sv-SE')}`,
    portal: (time) => `Provat i portalen ${dayAndTime(time, 'sv-SE')}`,
    forget: 'Glöm det här',
  },
  quittingEarlier: {
    message: 'Vill du avsluta och förlora ett lösenord som du har sett eller kopierat?',
    detail:
      'Appen glömmer det när du avslutar. Om du har börjat använda det behöver du först vara säker på att du kan det.',
    stay: 'Stanna',
  },
  quittingStuck: {
    message: 'Lösenordet kan ligga kvar i urklipp.',
    detail: 'Appen kunde inte ta bort det. Kopiera något annat så ersätts det.',
    stay: 'Stanna',
  },
};
