import { useState, type ReactNode } from 'react';
import type { AccountType } from '../../../shared/settings';
import { bridge } from '../../bridge';
import { Button } from '../../components/button';
import { Page } from '../../components/page';
import { useApp, useCommon } from '../../context';
import { AccountButtons } from './account-question';
import { useChangeGuide } from './use-change-guide';

/** The app quit during the portal step, so only the person knows which password is in force. */
export function CutShortPage(): ReactNode {
  const texts = useCommon().t.change;
  const { settings, go, goToFollowUp } = useApp();
  const { start } = useChangeGuide();
  const { isGivenAway } = settings;
  const [asksAccount, setAsksAccount] = useState(false);

  const changed = async (account: AccountType): Promise<void> => {
    await bridge.ask('change:settle', { account });
    goToFollowUp({ page: isGivenAway ? 'after-care' : 'devices', account });
  };
  const newOneWorks = (): void => {
    const [only, ...others] = settings.accountTypes;
    if (only && others.length === 0) void changed(only);
    else setAsksAccount(true);
  };
  const oldOneWorks = (): void => {
    // Someone else knows the old password, so it must still be changed.
    if (isGivenAway) {
      start('given-away');
      return;
    }
    void bridge.ask('change:settle', { account: null });
    go('home');
  };
  const reset = (): void => {
    // The first start puts the portal before practice, and the second picks the reset portal.
    if (isGivenAway) start('given-away');
    start('forgotten');
  };

  if (asksAccount) {
    return (
      <Page key="account" title={texts.whichAccount}>
        <AccountButtons onPick={(account) => void changed(account)} />
      </Page>
    );
  }
  return (
    <Page title={texts.cutShort.title}>
      <p data-announce>{texts.cutShort.text}</p>
      <div className="actions">
        <Button variant="primary" onClick={reset}>
          {texts.cutShort.reset}
        </Button>
        <Button onClick={newOneWorks}>{texts.cutShort.newWorks}</Button>
        <Button onClick={oldOneWorks}>{texts.cutShort.oldWorks}</Button>
      </div>
    </Page>
  );
}
