import { changeSteps, type ChangeReason, type ChangeView } from '../../../shared/change';
import type { ChangeRequest } from '../../../shared/ipc';
import { bridge } from '../../bridge';
import { useApp } from '../../context';
import type { Guide } from '../guide/guide';

export interface ChangeGuideControls extends Guide {
  view: ChangeView;
  send: (request: ChangeRequest) => Promise<unknown>;
  /** Opens the guide, from any screen. */
  start: (reason: ChangeReason) => void;
}

export function useChangeGuide(): ChangeGuideControls {
  const { change: view, go } = useApp();
  const start = (reason: ChangeReason): void => {
    // Not awaited: the guide may wait on a keychain prompt, and shows that it does.
    void send({ type: 'start', reason });
    go('change');
  };
  return { view, steps: changeSteps(view.isGivenAway), send, start };
}

export function send(request: ChangeRequest): Promise<unknown> {
  return bridge.ask('guide:change', request);
}
