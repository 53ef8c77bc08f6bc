import type * as en from '../en/common';
import { counted, longDate } from '../format';

const date = (day: string): string => longDate(day, 'sv-SE');

export const common: typeof en.common = () => ({
  appName: 'JU Lösenordshjälp',
  menu: 'Huvudmeny',
  screens: {
    home: 'Hem',
    check: 'Kontrollera',
    generate: 'Skapa',
    change: 'Byt lösenord',
    eduroam: 'eduroam',
    help: 'Hjälp',
    settings: 'Inställningar',
  },
  back: 'Tillbaka',
  cancel: 'Avbryt',
  next: 'Fortsätt',
  tryAgain: 'Försök igen',
  working: 'Ett ögonblick. Om datorn ber dig låsa upp nyckelringen gör du det först.',
  testRuntime: 'Testversion. Använd den inte för riktiga lösenord.',
  broken: 'Något gick fel. Försök igen, och installera om appen om det händer fler gånger.',
  date,
  expiry: ({ due, daysLeft }) => {
    if (daysLeft < 0) return `Ditt administratörslösenord skulle ha bytts senast den ${date(due)}.`;
    if (daysLeft === 0) return 'Byt ditt administratörslösenord i dag.';
    const left = counted(daysLeft, 'dag', 'dagar');
    return `Du har ${left} på dig att byta ditt administratörslösenord, till den ${date(due)}.`;
  },
  open: (host) => `Öppna ${host}`,
  opened: 'Sidan har öppnats i din webbläsare.',
  noBrowser: (address) => `Webbläsaren gick inte att öppna. Öppna den själv och gå till ${address}`,
  copyAddress: 'Kopiera adressen',
  addressCopied: 'Adressen är kopierad.',
  notCopied: 'Det gick inte att kopiera. Försök igen, eller skriv av texten.',
});
