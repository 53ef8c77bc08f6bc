import type * as en from '../en/network';

export const network: typeof en.network = ({ organisation }) => ({
  ask: `En säker första anslutning kräver nätverksinställningarna från ${organisation}. Ställ den här frågan till helpdesk:`,
  question: `Kan ni skicka eduroam-inställningarna för ${organisation} som en .eap-config-fil? Om det inte finns någon: vilken EAP-metod gäller, vad heter RADIUS-servern, vilket är dess CA-certifikat och hur skriver jag mitt användarnamn?`,
  copy: 'Kopiera frågan',
  copied: 'Frågan är kopierad.',
  notCopied: 'Frågan gick inte att kopiera. Markera texten och kopiera den själv.',
  file: {
    open: 'Öppna en .eap-config',
    kind: 'eduroam-inställningar',
    anyKind: 'Alla filer',
    unusable: 'Filen går inte att använda.',
    title: 'Vill du använda de här inställningarna?',
    text: `Servern nedan får ditt eduroam-lösenord. Vem som helst kan göra en sådan fil, så använd den bara om du har fått den från ${organisation}.`,
    foreign: `Filen gäller inte domänen för ${organisation}.`,
    foreignWhy: 'Ditt lösenord kan hamna hos någon annan.',
    use: 'Använd dem',
    useAnyway: 'Använd dem ändå',
    decline: 'Använd dem inte',
    inUse: (provider) => `Inställningarna kommer från filen för ”${provider}”.`,
    drop: 'Sluta använda filen',
  },
  values: {
    provider: 'Uppges komma från',
    method: 'EAP-metod',
    phase2: 'Fas 2',
    realm: 'Domän efter @',
    none: 'Anges inte',
    servers: 'Server (domän)',
    authority: 'CA-certifikat',
    identity: 'Identitet',
    identityAt: (realm) => `Ditt användarnamn följt av @${realm}`,
    outerIdentity: 'Anonym identitet',
  },
  exports: {
    mobileconfig: 'Spara profilen (.mobileconfig)',
    'eap-config': 'Spara inställningarna (.eap-config)',
    crt: 'Spara CA-certifikatet',
    saved: (path) => `Sparad som ${path}. Filen innehåller inget lösenord.`,
    notSaved:
      'Filen sparades inte. Välj en mapp som du får skriva i. Om det inte hjälper kan inställningarna ha gått ut.',
  },
});
