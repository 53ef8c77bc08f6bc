import type { ReactNode } from 'react';
import { GUIDE_IDLE_HOURS } from '../../../shared/guides';
import { Note } from '../../components/note';
import { useCommon } from '../../context';
import { useGuide, type GuideName } from './use-guide';

/** For a guide's first page: why the person is back at it. */
export function DroppedNote({ guide }: { guide: GuideName }): ReactNode {
  const { idle } = useCommon().t.guide;
  const { dropped } = useGuide(guide);
  if (!dropped) return null;
  return (
    <Note tone={dropped === 'after-portal' ? 'warning' : 'info'}>
      <strong>{idle.dropped(GUIDE_IDLE_HOURS)}</strong> {idle[dropped]}
    </Note>
  );
}
