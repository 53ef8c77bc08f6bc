import type { ReactNode } from 'react';
import { hostOf } from '../../../shared/links';
import { LinkButton } from '../../components/link-button';
import { useCommon } from '../../context';
import { NewPassword } from './new-password';
import { StepPage } from './step-page';
import type { GuideName } from './use-guide';

export function PortalStep({ guide }: { guide: GuideName }): ReactNode {
  const { t, policy } = useCommon();
  const { portal } = t.guide;
  const link = 'change';
  const { title, enter } = { ...portal, enter: t[guide].enter };
  return (
    <StepPage guide={guide} title={title} nextLabel={portal.done}>
      <ol className="steps">
        <li>{t.eduroam.wifiOff}</li>
        <li>
          <p>{portal.open}</p>
          <LinkButton id={link} />
        </li>
        <li>
          <p>{portal.address}</p>
          <p className="address mono">{hostOf(policy.addresses[link])}</p>
          <p className="hint">{portal.warning}</p>
        </li>
        <li>
          <p>{enter}</p>
          <NewPassword guide={guide} />
          <p className="hint">{portal.keptHere}</p>
        </li>
      </ol>
    </StepPage>
  );
}
