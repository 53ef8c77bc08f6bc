import type { ReactNode } from 'react';
import { clockTime } from '../../../shared/clock-time';
import { CHECKLIST_ITEMS, type ChecklistItem } from '../../../shared/guides';
import { Checkbox } from '../../components/choice';
import { Status } from '../../components/note';
import { useApp, useCommon } from '../../context';
import { useOptimisticSetting } from '../../hooks/use-optimistic-setting';
import { NewPassword } from '../guide/new-password';
import { StepPage } from '../guide/step-page';
import { send } from '../guide/use-guide';
import { FingerprintNote } from './fingerprint-note';
import { LastTryNote } from './last-try-note';

export function ChecklistStep(): ReactNode {
  const { t, language } = useCommon();
  const { checklist } = t.change;
  const { held } = useApp().change.memory;
  return (
    <StepPage
      guide="change"
      title={checklist.title}
      footnote={held ? checklist.keptForTry(clockTime(held.endsAt, language)) : checklist.lastLook}
      nextLabel={t.guide.finish}
      onNext={() => send('change', { type: 'finish', remember: false })}
    >
      <Status>
        <FingerprintNote />
        {held?.isDue && <LastTryNote />}
      </Status>
      <p>{checklist.intro}</p>
      <div className="list checklist">
        {CHECKLIST_ITEMS.map((item) => (
          <Item key={item} item={item} />
        ))}
      </div>
      <NewPassword guide="change" />
    </StepPage>
  );
}

function Item({ item }: { item: ChecklistItem }): ReactNode {
  const { heading, text } = useCommon().t.change.checklist.items[item];
  const isTicked = useApp().change.ticked.includes(item);
  const [checked, tick] = useOptimisticSetting(isTicked, (done) =>
    send('change', { type: 'tick', item, done }),
  );
  return <Checkbox label={heading} hint={text} checked={checked} onChange={tick} />;
}
