import type { Finding } from '../../shared/verdict';
import { isDigit, isLower, isUpper } from '../text/ascii';
import type { Subject } from './rule';

export function classes({ policy, text }: Subject): Finding[] {
  let hasUpper = false;
  let hasLower = false;
  let hasDigitOrSpecial = false;
  for (let at = 0; at < text.length; at++) {
    const character = text.characters[at];
    if (character?.length !== 1) continue;
    const code = character.charCodeAt(0);
    if (isUpper(code)) hasUpper = true;
    else if (isLower(code)) hasLower = true;
    else hasDigitOrSpecial ||= isDigit(code) || policy.specialCharacters.includes(character);
  }

  const findings: Finding[] = [];
  if (!hasUpper) findings.push({ code: 'no-uppercase' });
  if (!hasLower) findings.push({ code: 'no-lowercase' });
  if (!hasDigitOrSpecial) findings.push({ code: 'no-digit-or-special' });
  return findings;
}
