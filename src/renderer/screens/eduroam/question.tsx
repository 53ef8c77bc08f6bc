import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { OCCASIONS } from '../../../shared/eduroam';
import type { Passage } from '../../../shared/messages/types';
import { Caption } from '../../components/choice';
import { Page } from '../../components/page';
import { useCommon } from '../../context';
import { GuidePage } from '../guide/guide-page';
import { sendToGuide, showPage, startGuide, useEduroamGuide } from './errand';

/** The errand's first page, when the audit cannot tell whether this is a first time. */
export function QuestionPage(): ReactNode {
  const { question } = useCommon().t.eduroam;
  const answers = [
    { ...question.first, onClick: () => startGuide('first') },
    { ...question.known, onClick: () => showPage('list') },
    { ...question.changed, onClick: () => startGuide('changed') },
  ];
  return (
    <Page title={question.title}>
      <Answers answers={answers} />
    </Page>
  );
}

/** The same question, for a run that began with a password from another screen. */
export function OccasionStep(): ReactNode {
  const { question } = useCommon().t.eduroam;
  const answers = OCCASIONS.map((occasion) => ({
    ...question[occasion],
    onClick: () => void sendToGuide({ type: 'occasion', occasion }),
  }));
  return (
    <GuidePage guide={useEduroamGuide()} title={question.title} actions={null} hasBack>
      <Answers answers={answers} />
    </GuidePage>
  );
}

function Answers({ answers }: { answers: (Passage & { onClick: () => void })[] }): ReactNode {
  const { question } = useCommon().t.eduroam;
  return (
    <>
      <p data-announce>{question.why}</p>
      <ul className="list">
        {answers.map(({ heading, text, onClick }) => (
          <li key={heading}>
            <button type="button" className="option topic" onClick={onClick}>
              <Caption label={heading} hint={text} />
              <ChevronRight />
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}
