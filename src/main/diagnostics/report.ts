import type { Messages } from '../../shared/messages';
import { CHECKS, OUTCOMES, type SelfTestResults } from '../../shared/self-test';
import type { LogFile } from './log-file';

/** The text that goes to IT. The codes in brackets are the same in every language. */
export function writeReport(
  results: SelfTestResults,
  versions: string[],
  log: LogFile,
  texts: Messages['diagnostics'],
): string {
  const checks = CHECKS.map((check) => {
    const { reason, codes = [] } = results[check];
    const verdict = `${texts.checks[check]}: ${texts.outcomes[OUTCOMES[reason]]}.`;
    return `${verdict} ${texts.reasons[reason]} [${[reason, ...codes].join(' ')}]`;
  });
  const entries = log.lines();
  const logLines = [...entries, ...(log.fault ? [`${texts.logIncomplete} [${log.fault}]`] : [])];
  const logPart = logLines.length > 0 ? [texts.log, ...logLines] : [texts.logEmpty];
  return `${[versions, checks, logPart].map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
