import type { SelfTestResult } from '../../../shared/self-test';
import type { WifiReport } from '../../../shared/wifi';

/** Reads the audit's report. It passes on only codes, since a profile holds a username. */
export function checkWifi({ fault, profiles }: WifiReport): SelfTestResult {
  if (fault === 'unsupported') return { reason: 'not-on-this-system', codes: [fault] };
  if (fault === 'no-service' || fault === 'no-adapter')
    return { reason: 'wifi-no-service', codes: [fault] };
  if (fault) return { reason: 'wifi-unreadable', codes: [fault] };
  if (profiles.length === 0) return { reason: 'wifi-no-profile' };
  if (profiles.every(({ ok }) => ok)) return { reason: 'wifi-safe' };
  const codes = [...new Set(profiles.flatMap(({ findings }) => findings.map(({ code }) => code)))];
  const isUnsafe = profiles.some(({ verdict }) => verdict === 'unsafe');
  return { reason: isUnsafe ? 'wifi-unsafe' : 'wifi-cannot-judge', codes };
}
