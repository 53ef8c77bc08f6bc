import type { ReactNode } from 'react';
import { Note } from '../../components/note';
import { useApp, useCommon } from '../../context';
import type { GuideName } from './use-guide';

export function PortalRefused({ guide }: { guide: GuideName }): ReactNode {
  const { t } = useCommon();
  const { refused } = t.guide;
  const isReset = useApp().change.portal === 'reset' && guide === 'change';
  return (
    <Note tone="warning">
      <strong>{refused.heading}</strong>
      <ul className="bullets">
        <li>{refused.blocked}</li>
        <li>{refused.personal}</li>
        {guide === 'change' && <li>{refused.used}</li>}
        <li>{isReset ? t.change.reset.mistyped : refused.mistyped}</li>
      </ul>
      <p>{refused.next}</p>
    </Note>
  );
}
