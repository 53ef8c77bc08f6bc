import { CircleCheck, CircleX, Info, TriangleAlert } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { KeychainFault } from '../../shared/result';
import { useCommon } from '../context';
import { useScrollIntoView } from '../hooks/use-scroll-into-view';

const SLOW_MS = 1200;

export const TONE_ICONS = { info: Info, good: CircleCheck, warning: TriangleAlert, bad: CircleX };
export type Tone = keyof typeof TONE_ICONS;

export function Note({ tone = 'info', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  const Icon = TONE_ICONS[tone];
  return (
    <div className={`note ${tone}`}>
      <Icon />
      <div>{children}</div>
    </div>
  );
}

/** A live region. Render it even while empty: a screen reader ignores one that appears with its text. */
export function Status({ children }: { children: ReactNode }): ReactNode {
  const region = useRef<HTMLDivElement>(null);
  useScrollIntoView(region);
  return (
    <div role="status" className="status" ref={region}>
      {children}
    </div>
  );
}

/** A keychain failure: `lead` says what was not done, and the fault's text says why. */
export function KeychainNote({
  lead,
  fault,
  children,
}: {
  lead: string;
  fault: KeychainFault | null;
  children?: ReactNode;
}): ReactNode {
  const { t } = useCommon();
  if (!fault) return null;
  return (
    <Note tone="warning">
      <p>
        <strong>{lead}</strong> {t.faults.keychain[fault]}
      </p>
      {children}
    </Note>
  );
}

/** A "one moment" note. It appears after a delay, so that a quick answer causes no flicker. */
export function Working(): ReactNode {
  const { t } = useCommon();
  const [isSlow, setSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSlow(true), SLOW_MS);
    return () => clearTimeout(timer);
  }, []);
  return isSlow && <Note>{t.common.working}</Note>;
}
