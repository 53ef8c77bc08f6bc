import { type OldGuideView } from '../../../shared/guides';
import type { GuideEvent } from '../../../shared/ipc';
import { bridge } from '../../bridge';
import { useApp } from '../../context';

export type GuideName = 'eduroam';

export function useSteps(guide: GuideName): readonly string[] {
  return useApp()[guide].steps;
}

export function useGuide(guide: GuideName): OldGuideView<string> {
  return useApp()[guide];
}

export function send(guide: GuideName, event: GuideEvent): Promise<undefined> {
  return bridge.ask(`guide:${guide}`, event);
}
