import { useState, type ReactNode } from 'react';
import { Note, Status } from '../../components/note';
import { PasswordField } from '../../components/password-field';
import { useApp, useCommon } from '../../context';
import { StepPage } from '../guide/step-page';
import { send } from '../guide/use-guide';
import { NotWithheld } from './kept-password';

export function DistinctStep(): ReactNode {
  const { t } = useCommon();
  const { distinct } = t.eduroam;
  const { hasAccountPassword } = useApp().eduroam;
  const [text, setText] = useState('');
  const [isMissing, setMissing] = useState(false);

  const compare = (): void => {
    if (text || hasAccountPassword) void send('eduroam', { type: 'compare', text });
    else setMissing(true);
  };

  return (
    <StepPage guide="eduroam" title={distinct.title} onNext={compare}>
      <p>{distinct.text}</p>
      <PasswordField
        label={t.check.otherField.eduroam}
        value={text}
        onChange={setText}
        takesFocus
      />
      {hasAccountPassword && <p className="hint">{distinct.held}</p>}
      <Status>
        {isMissing && !text && <Note tone="bad">{distinct.missing}</Note>}
        <NotWithheld />
      </Status>
    </StepPage>
  );
}
