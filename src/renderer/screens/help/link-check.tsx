import { useCallback, useState, type ReactNode } from 'react';
import { MAX_MESSAGE_TEXT } from '../../../shared/limits';
import type { LinkJudgement } from '../../../shared/links';
import { bridge } from '../../bridge';
import { TextField } from '../../components/fields';
import { LinkButton } from '../../components/link-button';
import { Status, type Tone } from '../../components/note';
import { Outcome } from '../../components/verdict-line';
import { useCommon } from '../../context';
import { useAsyncResult } from '../../hooks/use-async-result';
import { GivenAwayButton } from '../change/start-buttons';
import { TopicPage } from './topic-page';

/** Any other judgement is bad. */
const TONES: Partial<Record<LinkJudgement, Tone>> = {
  'change-portal': 'good',
  'reset-portal': 'good',
  'carries-more': 'info',
  'no-scheme': 'warning',
  'same-domain': 'warning',
  'wrapped-unknown': 'warning',
  'not-a-link': 'info',
};

export function LinkCheck(): ReactNode {
  const { link, help } = useCommon().t;
  const [text, setText] = useState('');
  const inspect = useCallback(
    () => bridge.ask('link:inspect', { text: text.slice(0, MAX_MESSAGE_TEXT) }),
    [text],
  );
  const report = useAsyncResult(text.trim() ? inspect : null);
  const tone = report ? (TONES[report.judgement] ?? 'bad') : 'info';

  return (
    <TopicPage title={help.topics.link.heading}>
      <p>{link.how}</p>
      <TextField
        label={link.field}
        value={text}
        onChange={(event) => setText(event.target.value)}
        data-autofocus
      />
      <Status>
        {report && <Outcome tone={tone} {...link.judgements[report.judgement]} />}
        {report?.host && (
          <p>
            {link.leadsTo} <span className="address mono">{report.host}</span>
          </p>
        )}
        {report?.labelled && <p className="hint">{link.labelled}</p>}
        {report?.unwrapped && <p className="hint">{link.unwrapped}</p>}
      </Status>
      {(tone === 'bad' || tone === 'warning') && (
        <div className="actions">
          <GivenAwayButton />
        </div>
      )}
      <section className="stack">
        <h2>{link.realOnes}</h2>
        <div className="actions">
          <LinkButton id="change" />
          <LinkButton id="reset" />
        </div>
      </section>
    </TopicPage>
  );
}
