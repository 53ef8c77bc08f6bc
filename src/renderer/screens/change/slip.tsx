import type { ReactNode } from 'react';
import type { PracticeResult } from '../../../shared/change';
import type { Span } from '../../../shared/span';
import { Outcome } from '../../components/verdict-line';
import { useCommon } from '../../context';

/** The place to underline. */
export function spansOf(result: PracticeResult | null): Partial<Span>[] {
  return result && !result.correct ? [{ start: result.position, end: result.position + 1 }] : [];
}

interface Props {
  result: PracticeResult | null;
  advice: string;
}

export function SlipOutcome({ result, advice }: Props): ReactNode {
  const { slips } = useCommon().t.change.practise;
  if (!result || result.correct) return null;
  const isEmpty = result.slip === 'unfinished' && result.position === 0;
  const problem = slips(result.position + 1)[result.slip];
  return <Outcome tone="bad" problem={problem} advice={isEmpty ? '' : advice} />;
}
