import type * as en from '../en/network';

export const network: typeof en.network = ({ organisation }) => ({
  missing: 'Nätverkets inställningar saknas',
  ask: `Utan inställningarna kan en enhet inte skilja nätverket på ${organisation} från ett falskt. Fråga helpdesk:`,
  question:
    'Kan ni skicka eduroam-inställningarna som en .eap-config-fil? Om inte: vilken EAP-metod, vilket servernamn och vilket CA-certifikat gäller, och hur skrivs användarnamnet?',
  copy: 'Kopiera frågan',
  copied: 'Kopierad.',
  notCopied: 'Inte kopierad. Markera texten i stället.',
  goOn: 'Fortsätt utan dem',
  ready: 'Inställningarna är på plats',
  file: {
    open: 'Öppna en inställningsfil',
    kind: 'eduroam-inställningar',
    anyKind: 'Alla filer',
    title: 'Vill du använda de här inställningarna?',
    text: `Servern nedan får ditt lösenord. Vem som helst kan göra en sådan fil, så använd den bara om den kommer från ${organisation}.`,
    use: 'Använd dem',
    useAnyway: 'Använd dem ändå',
    decline: 'Använd dem inte',
    drop: 'Sluta använda filen',
  },
  foreign: (whose) =>
    `Inställningarna gäller ${whose}, inte ${organisation}. Någon annan kan få ditt lösenord.`,
  from: {
    file: (whose) => `Appen använder filens inställningar, för ${whose}.`,
    computer: (whose) => `Appen använder datorns inställningar, för ${whose}.`,
  },
  values: {
    provider: 'Uppges komma från',
    method: 'Metod',
    realm: 'Domän efter @',
    none: 'Anges inte',
    servers: 'Server (domän)',
    authority: 'Utfärdare (CA)',
    outerIdentity: 'Anonym identitet',
  },
  exports: {
    mobileconfig: 'Spara profilen',
    'eap-config': 'Spara inställningarna',
    crt: 'Spara CA-certifikatet',
    saved: (path) => `Sparad, utan lösenord: ${path}`,
    faults: {
      'not-written': 'Inte sparad. Välj en annan mapp.',
      'unfit-settings': 'Inte sparad: inställningarna har gått ut. Säg till helpdesk.',
    },
  },
});
