import { useState, type ReactNode } from 'react';
import { Choice, optionsFrom } from '../../components/choice';
import { Note, Status } from '../../components/note';
import { useCommon } from '../../context';
import { StepPage } from './step-page';
import { send, type GuideName } from './use-guide';

export function ConfirmStep({ guide }: { guide: GuideName }): ReactNode {
  const { t } = useCommon();
  const { confirm } = t.guide;
  const [answer, setAnswer] = useState<'yes' | 'no' | null>(null);
  const [isMissing, setMissing] = useState(false);

  const next = (): void => {
    if (answer === 'yes') void send(guide, { type: 'accepted', remember: false });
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
      {!answer && <p className="hint">{confirm.unsure}</p>}
      <Status>{isMissing && !answer && <Note tone="bad">{confirm.missing}</Note>}</Status>
    </StepPage>
  );
}
