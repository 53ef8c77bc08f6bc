import { useState, type ReactNode } from 'react';
import { Checkbox, Choice, optionsFrom } from '../../components/choice';
import { Note, Status } from '../../components/note';
import { useApp, useCommon } from '../../context';
import { StepPage } from './step-page';
import { send, type GuideName } from './use-guide';

export function ConfirmStep({ guide }: { guide: GuideName }): ReactNode {
  const { t, policy } = useCommon();
  const { confirm } = t.guide;
  const hasConsented = useApp().settings.remembered.includes('history');
  const [answer, setAnswer] = useState<'yes' | 'no' | null>(null);
  const [remember, setRemember] = useState(hasConsented);
  const [isMissing, setMissing] = useState(false);
  const canRemember = guide === 'change' && policy.allowRemembering;

  const next = (): void => {
    if (answer === 'yes') void send(guide, { type: 'accepted', remember: canRemember && remember });
    else if (answer === 'no') void send(guide, { type: 'refused' });
    else setMissing(true);
  };

  return (
    <StepPage guide={guide} title={confirm.title} onNext={next}>
      <Choice
        legend={confirm.title}
        hideLegend
        look="list"
        options={optionsFrom(['yes', 'no'] as const, confirm)}
        value={answer}
        onChange={setAnswer}
      />
      {answer === 'yes' && canRemember && (
        <Checkbox
          label={t.change.remember}
          hint={t.change.rememberHow}
          checked={remember}
          onChange={setRemember}
        />
      )}
      {!answer && <p className="hint">{confirm.unsure}</p>}
      <Status>{isMissing && !answer && <Note tone="bad">{confirm.missing}</Note>}</Status>
    </StepPage>
  );
}
