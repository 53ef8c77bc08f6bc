import { ChevronRight, KeyRound, Laptop, Smartphone } from 'lucide-react';
import type { ReactNode } from 'react';
import { eduroamSteps } from '../../../shared/eduroam';
import { bridge } from '../../bridge';
import { Caption } from '../../components/choice';
import { Disclosure } from '../../components/disclosure';
import { KeychainNote, Status } from '../../components/note';
import { Page } from '../../components/page';
import { Passages } from '../../components/passages';
import { useApp, useCommon } from '../../context';
import { DroppedNote } from '../guide/dropped-note';
import { send } from '../guide/use-guide';
import { ComputerState } from './computer-state';
import { useIsKept } from './kept-password';

export function StartPage(): ReactNode {
  const { eduroam } = useCommon().t;
  const { dropFault } = useApp().eduroam;
  const isKept = useIsKept();
  const tasks = [
    {
      ...eduroam.tasks.computer,
      Icon: Laptop,
      open: () => bridge.ask('wifi:task', { task: 'computer' }),
    },
    {
      ...eduroam.tasks.password(eduroamSteps('eduroam').length, eduroamSteps('own').length),
      Icon: KeyRound,
      open: () => send('eduroam', { type: 'start' }),
    },
    {
      ...eduroam.tasks.device,
      Icon: Smartphone,
      open: () => bridge.ask('wifi:task', { task: 'device' }),
    },
  ];

  return (
    <Page title={eduroam.title}>
      <DroppedNote guide="eduroam" />
      <Status>
        <ComputerState />
        <KeychainNote lead={eduroam.kept.notDropped} fault={dropFault} />
      </Status>
      <ul className="list">
        {tasks.map(({ heading, text, Icon, open }) => (
          <li key={heading}>
            <button type="button" className="option topic" onClick={() => void open()}>
              <Icon />
              <Caption label={heading} hint={text} />
              <ChevronRight />
            </button>
          </li>
        ))}
      </ul>
      {isKept && <p className="hint">{eduroam.kept.isSaved}</p>}
      <Disclosure summary={eduroam.why.title} look="link">
        <Passages passages={eduroam.why.reasons} />
      </Disclosure>
    </Page>
  );
}
