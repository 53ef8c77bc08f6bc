import type { ChangeState } from '../../shared/guides';
import type { CHANGE_REQUESTS } from '../../shared/ipc';
import { withAccount } from '../../shared/settings';
import type { HandlersOf } from './router';
import type { Services } from './services';

export function changeHandlers({ guides, settings }: Services): HandlersOf<typeof CHANGE_REQUESTS> {
  return {
    'guide:change': (event) => guides.change.send(event),
    memory: (event) => guides.change.memory.send(event),
    'account:set-date': ({ account, day }) =>
      settings.set(withAccount(settings.value, account, { lastChange: day })),
  };
}

export function changeState({ guides }: Services): ChangeState {
  return { change: guides.change.view };
}
