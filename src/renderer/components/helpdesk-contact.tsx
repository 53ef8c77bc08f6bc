import type { ReactNode } from 'react';
import { useCommon } from '../context';

/** The helpdesk's phone number and e-mail address, as far as the policy gives them. */
export function HelpdeskContact(): ReactNode {
  const { phone, email } = useCommon().policy.helpdesk;
  if (!phone && !email) return null;
  return <p className="hint path">{[phone, email].filter(Boolean).join(' · ')}</p>;
}
