import type { ReactNode } from 'react';
import type { Messages } from '../../../../shared/messages';
import { WIFI_FINDINGS, type AuditedProfile, type WifiReport } from '../../../../shared/wifi';
import { Note } from '../../../components/note';
import { useApp, useCommon } from '../../../context';

function verdictOf({ verdict, findings }: AuditedProfile, { wifi }: Messages): string {
  const exposes = findings.some(({ code }) => WIFI_FINDINGS[code] === 'exposes');
  return verdict === 'unsafe' && !exposes ? wifi.cannotLogIn : wifi.states[verdict];
}

/** This computer's eduroam in one sentence. */
export function headlineOf({ state, profiles: [worst] }: WifiReport, t: Messages): string {
  return worst && state !== 'managed' ? verdictOf(worst, t) : t.wifi.states[state];
}

/** The audit's answer for this computer, with its reasons. */
export function ComputerState(): ReactNode {
  const { t } = useCommon();
  const { computer } = useApp().wifi;
  if (!computer) return null;
  const { report } = computer;
  const [worst] = report.profiles;
  if (worst && !worst.managed) return <ProfileVerdict profile={worst} />;
  const isUnsafe = worst?.verdict === 'unsafe';
  return (
    <Note tone={isUnsafe ? 'warning' : 'info'}>
      <p data-announce>
        <strong>{headlineOf(report, t)}</strong> {report.fault && t.wifi.faults[report.fault]}
        {isUnsafe && t.wifi.tellIt}
        {worst?.verdict === 'cannot-judge' && t.wifi.states['cannot-judge']}
      </p>
      {worst && <Reasons profile={worst} />}
    </Note>
  );
}

const TONES = { safe: 'good', unsafe: 'warning', 'cannot-judge': 'info' } as const;

export function ProfileVerdict(props: { profile: AuditedProfile; isBrief?: boolean }): ReactNode {
  const { profile, isBrief } = props;
  const { t } = useCommon();
  return (
    <Note tone={TONES[profile.verdict]}>
      <p data-announce>
        <strong>{verdictOf(profile, t)}</strong>
      </p>
      {!isBrief && <Reasons profile={profile} />}
    </Note>
  );
}

function Reasons({ profile }: { profile: AuditedProfile }): ReactNode {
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
