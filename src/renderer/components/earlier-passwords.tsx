import type { ReactNode } from 'react';
import { bridge } from '../bridge';
import { useApp, useCommon } from '../context';
import { Button } from './button';
import { Disclosure } from './disclosure';
import { SecretCard } from './secret-card';

/** The passwords shown or copied since the app started, apart from the generator's current one. */
export function EarlierPasswords(): ReactNode {
  const { t } = useCommon();
  const { earlier: all, generator } = useApp();
  const texts = t.secret.clipboard.earlier;
  const earlier = all.filter(({ password }) => password.id !== generator?.result?.password.id);
  if (earlier.length === 0) return null;

  return (
    <Disclosure summary={texts.heading(earlier.length)} variant="link">
      <p className="hint">{texts.keptUntil}</p>
      {earlier.map(({ password, exposure, at }) => (
        <div key={password.id} className="field">
          <SecretCard label={texts[exposure](at)} secret={password} />
          <div className="actions">
            <Button
              variant="quiet"
              onClick={() => void bridge.ask('secret:forget', { id: password.id })}
            >
              {texts.forget}
            </Button>
          </div>
        </div>
      ))}
    </Disclosure>
  );
}
