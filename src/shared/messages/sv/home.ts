import type * as en from '../en/home';
import { passage } from '../format';

export const home: typeof en.home = () => ({
  title: 'Vad behöver du?',
  errands: {
    change: passage('Byta lösenord', 'Välj ett nytt och lär dig det.'),
    eduroam: passage('Komma in på eduroam', 'Wifi för din dator och mobil.'),
    check: passage('Kontrollera ett lösenord', 'Se om det följer reglerna.'),
    help: passage('Något är fel', 'Glömt, låst eller en misstänkt länk.'),
  },
  toDos: 'Kvar att göra',
  dismiss: 'Ta bort från listan',
  changeNow: 'Byt det nu',
});
