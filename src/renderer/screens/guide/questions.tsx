import type { ReactNode } from 'react';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { useCommon } from '../../context';
import { send, useGuide, type GuideName } from './use-guide';

/** What a guide asks before it lets go of its password. */
export function Questions({ guide }: { guide: GuideName }): ReactNode {
  const texts = useCommon().t.guide;
  const { askingToCancel, askingToSwitch } = useGuide(guide);
  if (!askingToCancel && !askingToSwitch) return null;
  const question = askingToSwitch ? texts.switch : texts.cancel;
  return (
    <ConfirmDialog
      key={question.title}
      title={question.title}
      text={askingToSwitch ? texts.switch[askingToSwitch] : texts.cancel.text}
      safeLabel={question.stay}
      riskyLabel={question.leave}
      onSafe={() => void send(guide, { type: 'stay' })}
      onRisky={() => void send(guide, { type: askingToSwitch ? 'switch' : 'abandon' })}
    />
  );
}
