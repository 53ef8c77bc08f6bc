import type { ReactNode } from 'react';
import { Note } from '../../components/note';
import { useCommon } from '../../context';

export function PortalRefused(): ReactNode {
  const { t } = useCommon();
  const { refused } = t.guide;
  return (
    <Note tone="warning">
      <strong>{refused.heading}</strong>
      <ul className="bullets">
        <li>{refused.blocked}</li>
        <li>{refused.personal}</li>
        <li>{refused.mistyped}</li>
      </ul>
      <p>{refused.next}</p>
    </Note>
  );
}
