import { hasEduroamPassword } from '../../policy-rules';
import type * as en from '../en/devices';

const WITH_THIS_APP = [
  'Ta med den till den andra datorn.',
  'Öppna den där med den här appen, under Anslut till eduroam.',
];
const TRUST = 'Fortsätt bara om certifikatets server och utfärdare är de rätta.';

export const devices: typeof en.devices = (policy) => ({
  names: { windows: 'Windows', mac: 'Mac', linux: 'Linux' },
  which: 'Vilket system?',
  occasion: 'Vad behöver du göra?',
  occasions: { first: 'Första anslutningen', changed: 'Bytt lösenord' },
  modes: { file: 'Använd en fil', hand: 'Gör det för hand' },
  withAnswer: 'För hand, efter svaret',
  withFile: {
    iphone: [
      'Skicka den med AirDrop eller e-post och öppna den.',
      'Välj Profil hämtad och Installera i Inställningar. Den visas som osignerad.',
    ],
    android: [
      'Installera appen geteduroam på mobilen.',
      'Skicka filen till mobilen och öppna den med geteduroam.',
    ],
    mac: [
      'Öppna den på din Mac.',
      'Sök efter Profiler i Systeminställningar och installera eduroam. Den visas som osignerad.',
    ],
    windows: WITH_THIS_APP,
    linux: WITH_THIS_APP,
  },
  logIn: 'Skriv det här när frågan kommer:',
  byHand: {
    iphone: ['Välj eduroam under Inställningar › Wifi och logga in.', TRUST],
    android: [
      'Lägg CA-certifikatet på mobilen och installera det som wifi-certifikat i Inställningar.',
      'Anslut till eduroam med dessa värden. Välj aldrig ”Validera inte”.',
    ],
    mac: ['Välj eduroam i wifi-menyn, logga in och välj Visa certifikat.', TRUST],
    windows: [
      'Anslut till eduroam, inte med ditt Windows-konto. Visa certifikatets detaljer.',
      TRUST,
    ],
    linux: [
      'Välj eduroam under Inställningar › Wi-Fi i GNOME.',
      'Fyll i dessa värden. Kryssa aldrig i ”Inget CA-certifikat krävs”.',
    ],
  },
  fromHelpdesk: 'Metod, server och CA står i svaret från helpdesk.',
  changed: {
    windows: [
      'Anslut till eduroam och skriv lösenordet när frågan kommer.',
      'Ingen fråga? Glöm eduroam under Inställningar › Nätverk och Internet › Wi-Fi › Hantera kända nätverk, och anslut igen.',
    ],
    mac: [
      'Anslut till eduroam och skriv lösenordet när frågan kommer.',
      'Ingen fråga? Ändra det i objektet eduroam i Nyckelhanterare.',
    ],
    linux: [
      'Välj kugghjulet bredvid eduroam under Inställningar › Wi-Fi i GNOME.',
      'Skriv lösenordet under Säkerhet och verkställ.',
    ],
    iphone: [
      'Slå på wifi där eduroam finns och skriv lösenordet när frågan kommer.',
      'Ingen fråga? Glöm nätverket och anslut igen.',
    ],
    android: ['Öppna eduroam i wifi-listan och välj att ändra det.', 'Skriv lösenordet och spara.'],
  },
  forgetLast: 'Glöm det bara om du måste: en första anslutning är lättast att förfalska.',
  username: 'Användarnamn',
  usernameIs: {
    nothing: 'Hela, med @ och domän',
    realm: (realm) => `Ditt eget, följt av @${realm}`,
    probably: '(en gissning)',
  },
  password: 'Lösenord',
  passwordIs: hasEduroamPassword(policy) ? 'Det för eduroam, aldrig kontots' : 'Ditt kontolösenord',
  newPassword: 'Ditt eduroam-lösenord',
  openWifi: 'Öppna wifi-inställningarna',
  noWifi: 'De gick inte att öppna. Använd nätverksikonen.',
  done: 'Klart',
});
