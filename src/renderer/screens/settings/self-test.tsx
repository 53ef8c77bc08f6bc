import { CircleCheck, CircleMinus, CircleX, Copy, Stethoscope } from 'lucide-react';
import { useId, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { logAndReturn } from '../../../shared/log';
import {
  CHECKS,
  OUTCOMES,
  type Diagnostics,
  type SelfTestResults,
} from '../../../shared/self-test';
import { bridge } from '../../bridge';
import { Button } from '../../components/button';
import { Caption } from '../../components/choice';
import { Note, Status } from '../../components/note';
import { useCommon } from '../../context';
import { useModal } from '../../hooks/use-modal';

const ICONS = { passed: CircleCheck, failed: CircleX, 'not-tried': CircleMinus };

/** "Check this computer" and "Copy diagnostics". */
export function SelfTest(): ReactNode {
  const texts = useCommon().t.diagnostics;
  const [state, setState] = useState<Diagnostics | 'running' | 'not-run' | null>(null);
  const [isPreviewing, setPreviewing] = useState(false);
  const isRunning = state === 'running';
  const diagnostics = typeof state === 'object' ? state : null;

  // The preview runs the check too, so that the report is current and in the language on screen.
  const run = async ({ preview }: { preview: boolean }): Promise<void> => {
    if (isRunning) return;
    setPreviewing(preview);
    setState('running');
    setState(await bridge.ask('self-test:run').catch(logAndReturn('self-test.failed', 'not-run')));
  };
  const summary = ({ results }: Diagnostics): string => {
    const found: string[] = CHECKS.map((check) => OUTCOMES[results[check].reason]);
    return Object.entries(texts.outcomes)
      .map(([outcome, name]) => `${name}: ${found.filter((one) => one === outcome).length}.`)
      .join(' ');
  };

  return (
    <>
      <p>{texts.intro}</p>
      <div className="actions">
        <Button
          icon={Stethoscope}
          aria-disabled={isRunning}
          onClick={() => void run({ preview: false })}
        >
          {texts.run}
        </Button>
        <Button icon={Copy} aria-disabled={isRunning} onClick={() => void run({ preview: true })}>
          {texts.copyDiagnostics}
        </Button>
      </div>
      <Status>
        {isRunning && <p>{texts.running}</p>}
        {state === 'not-run' && <Note tone="warning">{texts.notRun}</Note>}
        {diagnostics && <p>{summary(diagnostics)}</p>}
      </Status>
      {diagnostics && <ResultList results={diagnostics.results} />}
      {diagnostics && isPreviewing && (
        <ReportDialog report={diagnostics.report} onClose={() => setPreviewing(false)} />
      )}
    </>
  );
}

function ResultList({ results }: { results: SelfTestResults }): ReactNode {
  const texts = useCommon().t.diagnostics;
  const list = useRef<HTMLUListElement>(null);
  useLayoutEffect(() => {
    list.current?.scrollIntoView({ block: 'nearest' });
  }, []);
  return (
    <ul className="rows self-test" ref={list}>
      {CHECKS.map((check) => {
        const { reason } = results[check];
        const outcome = OUTCOMES[reason];
        const Icon = ICONS[outcome];
        return (
          <li key={check}>
            <Caption label={texts.checks[check]} hint={texts.reasons[reason]} />{' '}
            <span className={`check-outcome ${outcome}`}>
              <Icon />
              {texts.outcomes[outcome]}
            </span>
          </li>
        );
      })}
    </ul>
  );
}

function ReportDialog({ report, onClose }: { report: string; onClose: () => void }): ReactNode {
  const texts = useCommon().t.diagnostics;
  const id = useId();
  const dialog = useModal();
  const [isCopied, setCopied] = useState<boolean | null>(null);

  return (
    <dialog
      ref={dialog}
      className="diagnostics"
      aria-labelledby={id}
      aria-describedby={`${id}-text`}
      onCancel={onClose}
    >
      <div className="stack">
        <h2 id={id}>{texts.copyDiagnostics}</h2>
        <p id={`${id}-text`}>{texts.preview}</p>
        <pre role="region" aria-label={texts.report} tabIndex={0}>
          {report}
        </pre>
        <div className="actions">
          <Button
            variant="primary"
            icon={Copy}
            onClick={() => void bridge.ask('self-test:copy').then(setCopied)}
          >
            {texts.copy}
          </Button>
          <Button onClick={onClose}>{texts.close}</Button>
        </div>
        <Status>
          {isCopied === true && <Note tone="good">{texts.copied}</Note>}
          {isCopied === false && <Note tone="warning">{texts.notCopied}</Note>}
        </Status>
      </div>
    </dialog>
  );
}
