import type { Policy } from '../shared/policy';
import { parseCertificates } from '../wifi/certificates';
import { locate, type PolicyDocument } from './document';
import { PolicyRefusal } from './refusal';

const NEEDED = ['method', 'serverNames', 'certificates'] as const;

/**
 * A profile made from incomplete settings would not check the server, so they must come together.
 * The realm may stand alone: it is then used to warn about a file from another organisation.
 */
export function refuseUnusableNetwork(wifi: Policy['wifi'], document: PolicyDocument): void {
  const given = (['method', 'serverNames', 'certificates', 'outerIdentity'] as const).find(
    (field) => wifi[field] !== undefined,
  );
  const missing = NEEDED.filter((field) => wifi[field] === undefined);
  if (given && missing.length > 0) {
    throw new PolicyRefusal(
      'contradiction',
      `wifi.${given} also needs ${missing.map((field) => `wifi.${field}`).join(', ')}.`,
      locate(document, ['wifi', given]),
    );
  }
  const unreadable = wifi.certificates?.findIndex((text) => !parseCertificates(text)) ?? -1;
  if (unreadable >= 0) {
    const location = locate(document, ['wifi', 'certificates', unreadable]);
    const explanation = `${location.field} is not a certificate. Give the CA as PEM or in base64.`;
    throw new PolicyRefusal('wrong-value', explanation, location);
  }
}
