import type { ReactNode } from 'react';
import { hasHistory } from '../../../shared/policy-rules';
import { Button } from '../../components/button';
import { useApp, useCommon } from '../../context';
import { PortalPage } from '../guide/portal-page';
import { ComparisonNotes } from './comparison-notes';
import { FingerprintNote } from './fingerprint-note';
import { useChangeGuide } from './use-change-guide';

export function PortalStep(): ReactNode {
  const { t, policy } = useCommon();
  const { go } = useApp();
  const guide = useChangeGuide();
  const { portal, isGivenAway } = guide.view;
  const texts = t.change.portal;
  const { refusal } = t.guide;
  const isReset = portal === 'reset';
  const reasons = [
    isReset ? texts.reset.mistyped : refusal.mistyped,
    refusal.blocked,
    refusal.personal,
    ...(hasHistory(policy) ? [texts.usedBefore] : []),
    refusal.tooSoon,
  ];

  return (
    <PortalPage
      guide={guide}
      title={isGivenAway && !isReset ? texts.atOnce : texts[portal].title}
      instruction={texts[portal].instruction}
      reasons={reasons}
      onAccepted={() => guide.send({ type: 'accepted' })}
      otherAction={
        !isReset && (
          <Button variant="quiet" onClick={() => go('help', 'forgot')}>
            {texts.cannotSignIn}
          </Button>
        )
      }
    >
      {isGivenAway && <ComparisonNotes />}
      <FingerprintNote />
    </PortalPage>
  );
}
