import { hostOf } from '../../links';
import type * as en from '../en/eduroam';
import { passage } from '../format';

export const eduroam: typeof en.eduroam = (policy) => ({
  title: 'Ställ in eduroam',
  intro:
    'eduroam är lärosätets wifi. Guiden hjälper dig att ge det ett nytt lösenord och att få alla dina enheter uppkopplade igen.',
  overview: [
    'Välj ett nytt wifi-lösenord.',
    `Byt det på ${hostOf(policy.addresses.change)}, i din webbläsare.`,
    'Ange det på datorn och mobilen.',
  ],
  hasSaved: 'Ditt eduroam-lösenord är sparat i datorns nyckelring.',
  showSaved: 'Anslut en ny enhet',
  why: {
    title: 'Därför har wifi ett eget lösenord',
    reasons: [
      passage(
        'Wifi skyddar lösenord dåligt',
        'Ett falskt nätverk kan snappa upp lösenordet från din mobil. Det får inte ge tillgång till din e-post och dina filer.',
      ),
      passage(
        'Därför måste de vara olika',
        `Ett eduroam-lösenord har exakt ${policy.eduroam.length} tecken och ett kontolösenord minst ${policy.account.minLength}. Använd aldrig en bit av det ena i det andra.`,
      ),
      passage(
        'Du behöver inte kunna det utantill',
        'Du skriver in det en gång på varje enhet. Ditt kontolösenord ändras inte.',
      ),
    ],
  },
  choose: 'Välj ditt eduroam-lösenord',
  compare: 'Jämför med mitt kontolösenord (frivilligt)',
  tooAlike: 'Det råkade bli för likt ditt kontolösenord. Här är ett nytt.',
  distinct: {
    title: 'Är det olikt ditt kontolösenord?',
    text: 'Skriv ditt kontolösenord, så kontrollerar appen att de två inte har någon del gemensam. Det ligger i minnet tills du lämnar guiden och sparas aldrig.',
    optional: 'Ditt nya lösenord är slumpat, så du kan hoppa över det här.',
    held: 'Kontolösenordet du skrev finns kvar i minnet. Fortsätt, eller skriv det igen.',
    missing: 'Skriv ditt kontolösenord för att fortsätta.',
  },
  wifiOff: 'Stäng först av wifi på dina andra enheter, så att de inte provar det gamla lösenordet.',
  enter:
    'Logga in med ditt kontolösenord. Välj att byta lösenord för eduroam (wifi), och klistra in eller skriv det nya.',
  devices: 'Ge dina enheter det nya lösenordet',
  keep: {
    title: 'Vill du spara det till nästa enhet?',
    text: 'Appen kan spara ditt eduroam-lösenord i datorns nyckelring och visa det när du skaffar en ny mobil.',
    forbidden:
      'IT-avdelningen tillåter inte att appen sparar lösenord. Den glömmer det här när du är klar.',
    yes: 'Ja, spara det i nyckelringen',
    no: 'Nej, glöm det när jag är klar',
    notSaved: 'Lösenordet sparades inte.',
  },
  recall: {
    title: 'Anslut en ny enhet',
    label: 'Ditt eduroam-lösenord',
    unread: 'Det sparade lösenordet gick inte att läsa.',
  },
});
