import type * as en from '../en/devices';

export const devices: typeof en.devices = () => ({
  names: {
    windows: 'Windows',
    mac: 'Mac',
    linux: 'Linux (GNOME)',
    iphone: 'iPhone eller iPad',
    android: 'Android',
  },
  which: 'Vilken enhet?',
  occasion: 'Vad behöver du göra?',
  occasions: { first: 'Första anslutningen', changed: 'Bytt lösenord' },
  withoutFile: 'För hand, med de exakta värdena',
  withAnswer: 'För hand, med svaret från helpdesk',
  withFile: {
    iphone: [
      'Skicka filen till enheten, med AirDrop eller e-post, och öppna den där.',
      'Välj Profil hämtad i Inställningar och sedan Installera. Den visas som osignerad.',
      'Skriv användarnamn och lösenord för eduroam när frågan kommer.',
    ],
    android: [
      'Installera appen geteduroam på mobilen.',
      'Skicka filen till mobilen och öppna den med geteduroam.',
      'Skriv användarnamn och lösenord för eduroam när frågan kommer.',
    ],
    mac: [
      'Öppna filen på din Mac.',
      'Sök efter Profiler i Systeminställningar och installera den som heter eduroam. Den visas som osignerad.',
      'Anslut till eduroam och skriv användarnamn och lösenord för eduroam när frågan kommer.',
    ],
    windows: [
      'Ta med filen till den andra datorn och öppna den här appen där.',
      'Välj eduroam › Anslut den här datorn, och öppna filen om appen ber om en.',
    ],
    linux: [
      'Ta med filen till den andra datorn och öppna den här appen där.',
      'Välj eduroam › Anslut den här datorn, och öppna filen om appen ber om en.',
    ],
  },
  byHand: {
    iphone: [
      'Välj eduroam under Inställningar › Wifi och skriv användarnamn och lösenord för eduroam.',
      'Ett certifikat visas. Lita på det bara om servernamnet och utfärdaren är de rätta.',
    ],
    android: [
      'Lägg CA-certifikatet på mobilen. Sök efter Installera certifikat i Inställningar och lägg till det som wifi-certifikat.',
      'Välj eduroam i listan över nätverk. Fyll i EAP-metod, fas 2, det CA-certifikatet och servern som domän.',
      'Skriv ditt användarnamn för eduroam som identitet, och ditt eduroam-lösenord.',
    ],
    mac: [
      'Välj eduroam i wifi-menyn och skriv användarnamn och lösenord för eduroam.',
      'Välj Visa certifikat. Fortsätt bara om servernamnet och utfärdaren är de rätta.',
    ],
    windows: [
      'Välj eduroam i listan över nätverk och skriv användarnamn och lösenord för eduroam. Använd inte ditt Windows-konto.',
      'Visa certifikatets detaljer när Windows frågar om du vill fortsätta. Anslut bara om servernamnet och utfärdaren är de rätta.',
    ],
    linux: [
      'Gå till Inställningar › Wi-Fi och välj eduroam.',
      'Välj EAP-metod och filen med CA-certifikatet, och skriv servern som domän.',
      'Skriv användarnamn och lösenord för eduroam och anslut.',
    ],
  },
  changed: {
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
  caution: {
    first:
      'Menyernas namn varierar. Stäng aldrig av kontrollen av certifikatet, och skriv aldrig ditt kontolösenord.',
    changed:
      'Menyernas namn varierar. Glöm nätverket bara om du måste, för den första anslutningen är lättast att förfalska.',
  },
});
