/** eduroam's Roaming Consortium Organisation Identifiers, by which Passpoint finds it. */
const EDUROAM_IDENTIFIERS = ['001bc50460', '001bc5046f'];

export const isEduroamConsortium = (identifier: string): boolean =>
  EDUROAM_IDENTIFIERS.includes(identifier.replace(/[\s:-]/g, '').toLowerCase());
