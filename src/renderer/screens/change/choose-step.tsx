import type { ReactNode } from 'react';
import { Button } from '../../components/button';
import { Note } from '../../components/note';
import { useApp, useCommon } from '../../context';
import { ChoosePage } from '../guide/choose-page';
import { useChangeGuide } from './use-change-guide';

/** `onLeave` is told whether the password was on show, so that practice can go on showing it. */
export function ChooseStep({ onLeave }: { onLeave: (isRevealed: boolean) => void }): ReactNode {
  const texts = useCommon().t.change;
  const { clipboard, goToFollowUp } = useApp();
  const guide = useChangeGuide();
  const { history, hasFingerprints, isUnderWay, source } = guide.view;
  const isCopied = clipboard.phase === 'holding' && source !== 'own';
  const offersTest = hasFingerprints && !isUnderWay && source !== 'own';
  const smallStep = { ...texts.history.near, nextLabel: texts.history.useAnyway };

  return (
    <ChoosePage
      guide={guide}
      kind="account"
      title={texts.choose}
      sources={['passphrase', 'complex', 'own']}
      mustBeSeen
      warning={history.result === 'near' ? smallStep : undefined}
      onChoose={(typed, isRevealed) => {
        onLeave(isRevealed);
        return guide.send({ type: 'choose', ...typed });
      }}
      otherAction={
        offersTest && (
          <Button variant="quiet" onClick={() => goToFollowUp({ page: 'memory-test' })}>
            {texts.memory.test}
          </Button>
        )
      }
    >
      {isCopied && <Note>{texts.keepOld}</Note>}
    </ChoosePage>
  );
}
