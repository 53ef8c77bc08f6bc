import { FlaskConical } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { bridge } from '../bridge';
import { useApp, useCommon } from '../context';
import { Button } from './button';
import { Disclosure } from './disclosure';
import { Note, Status } from './note';

export function TestRuntimeNotice(): ReactNode {
  const { t, isTestRuntime } = useCommon();
  if (!isTestRuntime) return null;
  return (
    <p className="test-runtime">
      <FlaskConical />
      {t.common.testRuntime}
    </p>
  );
}

/** True once main has failed to answer a request. */
function useBroken(): boolean {
  const [isBroken, setBroken] = useState(false);
  useEffect(() => {
    const onFailure = (): void => setBroken(true);
    window.addEventListener('unhandledrejection', onFailure);
    return () => window.removeEventListener('unhandledrejection', onFailure);
  }, []);
  return isBroken;
}

/** What the person should know on any screen. */
export function Banners(): ReactNode {
  const { t, policyInForce } = useCommon();
  const { settingsFault } = useApp();
  const isBroken = useBroken();
  const canSetAside = settingsFault === 'damaged' || settingsFault === 'unreadable';

  return (
    <div className="notices">
      <Status>
        {isBroken && <Note tone="bad">{t.common.broken}</Note>}
        {'problem' in policyInForce && (
          <Note tone="warning">
            <p>{t.faults.policyRefused}</p>
            <Disclosure summary={t.faults.policyDetails} variant="link">
              <p className="path">{policyInForce.path}</p>
              <p className="path" lang="en">
                {policyInForce.problem.message}
              </p>
            </Disclosure>
          </Note>
        )}
        {settingsFault && (
          <Note tone="warning">
            <p>{t.faults.settings[settingsFault]}</p>
            {canSetAside && (
              <Button onClick={() => void bridge.ask('settings:set-aside')}>
                {t.faults.setAside}
              </Button>
            )}
          </Note>
        )}
      </Status>
    </div>
  );
}
