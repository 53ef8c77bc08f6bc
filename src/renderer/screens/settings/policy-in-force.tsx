import type { ReactNode } from 'react';
import { useCommon } from '../../context';

/** Which policy the app applies, and where it read it. */
export function PolicyInForce(): ReactNode {
  const { t, policyInForce } = useCommon();
  const texts = t.settings.policy;
  const isFromIt = policyInForce.origin === 'file' || policyInForce.origin === 'registry';
  return (
    <div>
      <strong>{texts.name}</strong>
      {texts.source && <p className="hint">{texts.source}</p>}
      <p className="hint path">
        {isFromIt ? `${texts.origins[policyInForce.origin]}: ${policyInForce.path}` : texts.builtIn}
      </p>
    </div>
  );
}
