import { hostOf } from '../../links';
import type * as en from '../en/eduroam';
import { eduroamLength, passage } from '../format';

export const eduroam: typeof en.eduroam = (policy) => ({
  title: 'Ställ in eduroam',
  tasks: {
    computer: passage('Anslut den här datorn', 'Med det eduroam-lösenord som du har.'),
    password: (steps, stepsIfTyped) =>
      passage(
        'Skaffa ett nytt eduroam-lösenord',
        `Byt det på ${hostOf(policy.addresses.change)} i ${steps} steg, eller ${stepsIfTyped} om du hittar på det själv.`,
      ),
    device: passage(
      'Anslut en mobil eller en annan dator',
      'För första gången, eller efter ett lösenordsbyte.',
    ),
  },
  why: {
    title: 'Därför har wifi ett eget lösenord',
    reasons: [
      passage(
        'Wifi skyddar lösenord dåligt',
        'Ett falskt nätverk kan snappa upp lösenordet från din mobil. Det får inte ge tillgång till din e-post och dina filer.',
      ),
      passage(
        'Därför måste de vara olika',
        `Ett eduroam-lösenord har exakt ${eduroamLength(policy)} tecken och ett kontolösenord minst ${policy.account.minLength}. Använd aldrig en bit av det ena i det andra.`,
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
    held: 'Kontolösenordet du skrev finns kvar i minnet. Fortsätt, eller skriv det igen.',
    missing: 'Skriv ditt kontolösenord för att fortsätta.',
  },
  wifiOff: 'Stäng först av wifi på dina andra enheter, så att de inte provar det gamla lösenordet.',
  enter:
    'Logga in med ditt kontolösenord. Välj att byta lösenord för eduroam (wifi), och klistra in eller skriv det nya.',
  connect: 'Ge dina enheter det nya lösenordet',
  thisComputer: 'Den här datorn',
  otherDevices: 'Din mobil och andra datorer',
  keep: {
    label: 'Spara det i datorns nyckelring, till min nästa enhet',
    forgets: 'Appen glömmer lösenordet när du är klar.',
    notSaved: 'Lösenordet sparades inte.',
  },
  kept: {
    isSaved: 'Ditt eduroam-lösenord är sparat i datorns nyckelring.',
    fetch: 'Hämta mitt sparade lösenord',
    label: 'Ditt eduroam-lösenord',
    unread: 'Det sparade lösenordet gick inte att läsa.',
    withheld: 'Det sparade eduroam-lösenordet visas inte.',
    notDropped: 'Ditt gamla eduroam-lösenord ligger kvar i nyckelringen. Appen visar det inte.',
    notWithheld: 'Det sparade eduroam-lösenordet gick inte att märka som gammalt.',
    goOn: 'Du kan fortsätta, men glöm det under Inställningar efteråt.',
  },
});
