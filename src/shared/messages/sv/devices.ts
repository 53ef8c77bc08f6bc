import type * as en from '../en/devices';

export const devices: typeof en.devices = () => ({
  names: {
    windows: 'Windows',
    mac: 'Mac',
    linux: 'Linux (GNOME)',
    iphone: 'iPhone eller iPad',
    android: 'Android',
  },
  thisComputer: (name) => `Den här datorn: ${name}`,
  steps: {
    windows: [
      'Anslut till eduroam och skriv lösenordet när Windows frågar.',
      'Om frågan inte kommer går du till Inställningar › Nätverk och Internet › Wi-Fi › Hantera kända nätverk.',
      'Välj Glöm bredvid eduroam och anslut igen.',
    ],
    mac: [
      'Anslut till eduroam och skriv lösenordet när datorn frågar.',
      'Om frågan inte kommer öppnar du Nyckelhanterare och ändrar lösenordet i objektet eduroam.',
    ],
    linux: [
      'Gå till Inställningar › Wi-Fi och välj kugghjulet bredvid eduroam.',
      'Skriv lösenordet under Säkerhet och verkställ ändringen.',
    ],
    iphone: [
      'Slå på wifi där eduroam finns och skriv lösenordet när frågan kommer.',
      'Om frågan inte kommer glömmer du nätverket i wifi-inställningarna och ansluter igen.',
    ],
    android: [
      'Öppna eduroam i listan över wifi-nätverk och välj att ändra det.',
      'Skriv lösenordet och spara.',
    ],
  },
  openWifi: 'Öppna wifi-inställningarna',
  noWifi: 'Wifi-inställningarna gick inte att öppna. Använd nätverksikonen vid klockan i stället.',
  caution:
    'Menyernas namn varierar. Glöm nätverket bara om du måste, för den första anslutningen är lättast att förfalska. Kontakta helpdesk ifall en enhet frågar efter användarnamn, server eller certifikat.',
});
