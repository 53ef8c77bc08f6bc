import type { ReactNode } from 'react';
import type { AccountType } from '../../../shared/settings';
import { Button } from '../../components/button';
import { useApp, useCommon } from '../../context';
import { GuidePage } from '../guide/guide-page';
import { useChangeGuide } from './use-change-guide';

export function AccountStep(): ReactNode {
  const { t } = useCommon();
  const guide = useChangeGuide();
  // This step has no number of its own, so the progress shows the portal step.
  const atPortal = { ...guide, view: { ...guide.view, step: 'portal' } };
  return (
    <GuidePage guide={atPortal} title={t.change.whichAccount} actions={null} hasBack>
      <AccountButtons onPick={(account) => void guide.send({ type: 'accepted', account })} />
    </GuidePage>
  );
}

/** One button for each account that the person has named in Settings. */
export function AccountButtons({ onPick }: { onPick: (account: AccountType) => void }): ReactNode {
  const { types } = useCommon().t.accounts;
  const { accountTypes } = useApp().settings;
  return (
    <div className="actions">
      {accountTypes.map((account) => (
        <Button key={account} onClick={() => onPick(account)}>
          {types[account].heading}
        </Button>
      ))}
    </div>
  );
}
