import { KeyRound, LifeBuoy, ShieldCheck, Wifi } from 'lucide-react';
import type { ReactNode } from 'react';
import { Caption } from '../components/choice';
import { Page } from '../components/page';
import { ToDo } from '../components/to-do';
import { useApp, useCommon } from '../context';
import { GivenAwayButton } from './change/start-buttons';
import { ChangeToDos } from './change/to-dos';
import { EduroamToDos } from './eduroam/to-dos';

const ERRANDS = [
  { screen: 'change', icon: KeyRound },
  { screen: 'eduroam', icon: Wifi },
  { screen: 'check', icon: ShieldCheck },
  { screen: 'help', icon: LifeBuoy },
] as const;

/** Renders from the state that the window already has, so it never waits or asks the keychain. */
export function HomeScreen(): ReactNode {
  const { home } = useCommon().t;
  const { go } = useApp();
  const toDos = (
    <ul className="to-dos" aria-label={home.toDos}>
      <ChangeToDos />
      <Deadline />
      <EduroamToDos />
    </ul>
  );

  return (
    <Page title={home.title} above={toDos}>
      <ul className="errands">
        {ERRANDS.map(({ screen, icon: Icon }) => (
          <li key={screen}>
            <button type="button" data-screen={screen} onClick={() => go(screen)}>
              <Icon />
              <Caption label={home.errands[screen].heading} hint={home.errands[screen].text} />
            </button>
          </li>
        ))}
      </ul>
      <div className="actions">
        <GivenAwayButton variant="quiet" />
      </div>
    </Page>
  );
}

function Deadline(): ReactNode {
  const { home, common } = useCommon().t;
  const { expiry, change, go } = useApp();
  if (!expiry?.soon || change.isUnderWay) return null;
  const action = { label: home.changeNow, onClick: () => go('change') };
  return <ToDo tone="warning" text={common.expiry(expiry)} action={action} />;
}
