import type { ReactNode } from 'react';
import { CHECKLIST_ITEMS, type ChecklistItem } from '../../../shared/guides';
import { Button } from '../../components/button';
import { Checkbox } from '../../components/choice';
import { KeychainNote, Note, Status } from '../../components/note';
import { useApp, useCommon } from '../../context';
import { useEcho } from '../../hooks/use-echo';
import { NewPassword } from '../guide/new-password';
import { StepPage } from '../guide/step-page';
import { send } from '../guide/use-guide';

export function ChecklistStep(): ReactNode {
  const { t } = useCommon();
  const { checklist } = t.change;
  const { fingerprintSaved, keychainFault } = useApp().change;
  return (
    <StepPage
      guide="change"
      title={checklist.title}
      nextLabel={t.guide.finish}
      onNext={() => send('change', { type: 'finish', remember: false })}
    >
      <Status>
        {fingerprintSaved && <Note tone="good">{checklist.saved}</Note>}
        <KeychainNote lead={checklist.notSaved} fault={keychainFault}>
          <Button onClick={() => void send('change', { type: 'accepted', remember: true })}>
            {t.common.tryAgain}
          </Button>
        </KeychainNote>
      </Status>
      <p>{checklist.intro}</p>
      <div className="list">
        {CHECKLIST_ITEMS.map((item) => (
          <Item key={item} item={item} />
        ))}
      </div>
      <NewPassword guide="change" />
      <p>{checklist.lastLook}</p>
    </StepPage>
  );
}

function Item({ item }: { item: ChecklistItem }): ReactNode {
  const { heading, text } = useCommon().t.change.checklist.items[item];
  const isTicked = useApp().change.ticked.includes(item);
  const [checked, tick] = useEcho(isTicked, (done) => send('change', { type: 'tick', item, done }));
  return <Checkbox label={heading} hint={text} checked={checked} onChange={tick} />;
}
