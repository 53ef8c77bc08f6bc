import type { ChangeState } from '../../shared/change';
import type { CHANGE_REQUESTS } from '../../shared/ipc';
import { accountOf } from '../../shared/settings';
import { markUnderWay } from '../guides/common/effects';
import type { HandlersOf } from './router';
import type { Services } from './services';

export function changeHandlers(services: Services): HandlersOf<typeof CHANGE_REQUESTS> {
  const { clipboard, messages, settings } = services;
  const guide = services.guides.change;
  return {
    'guide:change': (request) => guide.send(request),
    'change:settle': async ({ account }) => {
      await guide.send({ type: 'dismiss' });
      if (account) await guide.recorder.recordChange(account, false);
      else await markUnderWay(settings, 'change', false);
    },
    'change:copy-report': ({ account }) => {
      const { lastChange } = accountOf(settings.value, account);
      return clipboard.copyPlain(messages().change.afterCare.report(lastChange));
    },
    'account:update': ({ account, changes }) => guide.recorder.update(account, changes),
    'memory:try': ({ text, heldId }) => guide.testMemory(text, heldId),
    'memory:forget': ({ account }) => guide.laterTries.forget(account),
  };
}

export function changeState({ guides }: Services): ChangeState {
  return { change: guides.change.view };
}
