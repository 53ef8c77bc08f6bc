import type { ReactNode } from 'react';
import type { AuditedProfile, WifiState } from '../../../shared/wifi';
import { Note, type Tone } from '../../components/note';
import { useApp, useCommon } from '../../context';

const TONES: Record<WifiState, Tone> = {
  'not-set-up': 'info',
  safe: 'good',
  unsafe: 'warning',
  'cannot-judge': 'info',
  managed: 'info',
  unknown: 'info',
};

/** This computer's eduroam in one sentence, and then the reasons. */
export function ComputerState(): ReactNode {
  const { wifi: texts } = useCommon().t;
  const { computer, isLooking } = useApp().wifi;
  if (!computer || isLooking) return <Note>{texts.looking}</Note>;
  const { state, fault, profiles } = computer.report;
  const [worst] = profiles;
  const isUnchecked = worst && skipsCheck(worst);
  return (
    <Note tone={worst && !worst.ok ? 'warning' : TONES[state]}>
      <p>
        <strong>
          {state === 'unsafe' && !isUnchecked ? texts.unsafeOtherwise : texts.states[state]}
        </strong>{' '}
        {fault && texts.faults[fault]}
        {worst?.managed && !worst.ok && texts.tellIt}
      </p>
      {worst && <Reasons profile={worst} />}
    </Note>
  );
}

export function Reasons({ profile }: { profile: AuditedProfile }): ReactNode {
  const { wifi: texts } = useCommon().t;
  const reasons = [
    ...profile.findings.map(({ code }) => texts.findings[code]),
    ...profile.cautions.map((caution) => texts.cautions[caution]),
  ];
  if (reasons.length === 0) return null;
  return (
    <ul className="bullets">
      {reasons.map((reason) => (
        <li key={reason}>{reason}</li>
      ))}
    </ul>
  );
}

/** A thumbprint that may be a pin gets the milder sentence. */
function skipsCheck({ findings, cautions }: AuditedProfile): boolean {
  const codes = ['validation-off', 'no-ca', 'no-server-name'];
  return !cautions.includes('thumbprint-only') && findings.some(({ code }) => codes.includes(code));
}
