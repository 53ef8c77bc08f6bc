import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import type { FollowUp } from '../../../shared/ipc';
import { Status, Working } from '../../components/note';
import { useApp } from '../../context';
import { AccountStep } from './account-question';
import { AfterCarePage, AfterCareStep } from './after-care';
import { ChooseStep } from './choose-step';
import { CutShortPage } from './cut-short-page';
import { DevicesPage, DevicesStep } from './devices';
import { MemoryPage } from './memory-page';
import { PortalStep } from './portal-step';
import { PractiseStep } from './practise-step';
import { send } from './use-change-guide';

export function ChangeScreen({ followUp }: { followUp?: FollowUp }): ReactNode {
  switch (followUp?.page) {
    case undefined:
      return <RunningGuide />;
    case 'devices':
      return <DevicesPage account={followUp.account} />;
    case 'after-care':
      return <AfterCarePage account={followUp.account} />;
    case 'last-try':
      return <MemoryPage key={followUp.account} account={followUp.account} />;
    case 'memory-test':
      return <MemoryPage />;
    case 'cut-short':
      return <CutShortPage />;
  }
}

/** Starts the guide unless it is running, and goes back to Home when it ends. */
function RunningGuide(): ReactNode {
  const { change, go } = useApp();
  const { step, account, round } = change;
  const [hasRun, setHasRun] = useState(false);
  const [wantsHints, setWantsHints] = useState(false);
  if (step && !hasRun) setHasRun(true);
  if (step === 'portal' && wantsHints) setWantsHints(false);

  useEffect(() => void send({ type: 'start', reason: 'routine' }), []);
  const goHome = useEffectEvent(() => go('home'));
  useEffect(() => {
    if (hasRun && !step) goHome();
  }, [hasRun, step]);

  if (change.isPreparing) {
    return (
      <Status>
        <Working />
      </Status>
    );
  }
  switch (step) {
    case null:
      return null;
    case 'choose':
      return <ChooseStep onLeave={setWantsHints} />;
    case 'practise':
      return round && <PractiseStep round={round} wantsHints={wantsHints} onWant={setWantsHints} />;
    case 'portal':
      return <PortalStep />;
    case 'account':
      return <AccountStep />;
    case 'after-care':
      return account && <AfterCareStep account={account} />;
    case 'devices':
      return account && <DevicesStep account={account} />;
  }
}
