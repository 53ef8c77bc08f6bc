import type { ReactNode } from 'react';
import { LinkButton } from '../../components/link-button';
import { useCommon } from '../../context';
import { NewPassword } from './new-password';
import { StepPage } from './step-page';
import type { GuideName } from './use-guide';

export function PortalStep({ guide }: { guide: GuideName }): ReactNode {
  const { t } = useCommon();
  const { portal } = t.guide;
  return (
    <StepPage guide={guide} title={portal.title} nextLabel={portal.done}>
      <ol className="steps">
        {guide === 'eduroam' && <li>{t.eduroam.wifiOff}</li>}
        <li>
          <p>{portal.open}</p>
          <LinkButton id="change" />
        </li>
        <li>
          <p>{portal.address}</p>
          <p className="address mono">{portal.host}</p>
          <p className="hint">{portal.warning}</p>
        </li>
        <li>
          <p>{t[guide].enter}</p>
          <NewPassword guide={guide} />
          <p className="hint">{portal.keptHere}</p>
        </li>
      </ol>
    </StepPage>
  );
}
