import type { GuideView } from '../../../shared/guides';
import type { CommonGuideEvent } from '../../../shared/ipc';

/** A running guide, as the pages that all guides share see it. */
export interface Guide {
  view: GuideView<string>;
  /** The steps of this run, for counting them. */
  steps: readonly string[];
  send: (event: CommonGuideEvent | { type: 'back' } | { type: 'switch' }) => Promise<unknown>;
}
