import type { Policy } from '../shared/policy';
import { parseCertificates } from '../wifi/certificates';
import type { JsonDocument } from './json';
import { PolicyRefusal } from './refusal';

const NEEDED = ['realm', 'method', 'serverNames', 'certificates'] as const;

/** Half a network would be an unsafe one. The realm may stand alone, to vouch for opened files. */
export function refuseUnfitNetwork(wifi: Policy['wifi'], { locate }: JsonDocument): void {
  const given = (['method', 'serverNames', 'certificates', 'outerIdentity'] as const).find(
    (field) => wifi[field] !== undefined,
  );
  const missing = NEEDED.filter((field) => wifi[field] === undefined);
  if (given && missing.length > 0) {
    throw new PolicyRefusal(
      'contradiction',
      `wifi.${given} also needs ${missing.map((field) => `wifi.${field}`).join(', ')}.`,
      locate(['wifi', given]),
    );
  }
  const junk = wifi.certificates?.findIndex((text) => !parseCertificates(text)) ?? -1;
  if (junk >= 0) {
    const location = locate(['wifi', 'certificates', junk]);
    const explanation = `${location.field} is not a certificate. Give the CA as PEM or in base64.`;
    throw new PolicyRefusal('wrong-value', explanation, location);
  }
}
