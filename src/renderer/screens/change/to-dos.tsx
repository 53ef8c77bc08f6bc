import type { ReactNode } from 'react';
import { clockTime } from '../../../shared/clock-time';
import { GUIDE_IDLE_HOURS } from '../../../shared/guides';
import { ACCOUNT_TYPES, accountOf, type AccountType } from '../../../shared/settings';
import { bridge } from '../../bridge';
import { ToDo } from '../../components/to-do';
import { useApp, useCommon } from '../../context';
import { useChangeGuide } from './use-change-guide';

/** This errand's rows on Home. They come from the settings and from memory, never the keychain. */
export function ChangeToDos(): ReactNode {
  return (
    <>
      <RunRows />
      {ACCOUNT_TYPES.map((account) => (
        <AccountRows key={account} account={account} />
      ))}
    </>
  );
}

/** How the latest run stands, or how it ended. */
function RunRows(): ReactNode {
  const { change: texts, guide, common } = useCommon().t;
  const { settings, go, goToFollowUp } = useApp();
  const { view, send } = useChangeGuide();
  const { done, dropped, fingerprint, isCutShort } = view;
  const dismiss = (): void => void send({ type: 'dismiss' });
  const idle = dropped === 'after-portal' && guide.idle.dropped(GUIDE_IDLE_HOURS);

  return (
    <>
      {done && <ToDo tone="good" text={texts.toDos.done} onDismiss={dismiss} />}
      {!view.step && 'fault' in fingerprint && (
        <ToDo tone="warning" text={texts.fingerprint[fingerprint.status]} onDismiss={dismiss} />
      )}
      {isCutShort ? (
        <ToDo
          tone="warning"
          text={idle || texts.toDos[settings.isGivenAway ? 'givenAwayCutShort' : 'cutShort']}
          action={{
            label: texts.toDos.sortOut,
            onClick: () => goToFollowUp({ page: 'cut-short' }),
          }}
        />
      ) : (
        idle && <ToDo tone="warning" text={idle} onDismiss={dismiss} />
      )}
      {view.isUnderWay && (
        <ToDo
          text={texts.toDos.underWay}
          action={{ label: common.next, onClick: () => go('change') }}
        />
      )}
    </>
  );
}

function AccountRows({ account }: { account: AccountType }): ReactNode {
  const { t, language } = useCommon();
  const texts = t.change.toDos;
  const { settings, change, goToFollowUp } = useApp();
  // While the guide is running for this account, its own steps cover these rows.
  if (change.account === account) return null;

  const { devicesLeft, needsAfterCare } = accountOf(settings, account);
  const held = change.held.find((one) => one.account === account);
  const isOnlyAccount = settings.accountTypes.every((named) => named === account);
  const prefix = isOnlyAccount ? '' : `${t.accounts.types[account].heading}: `;
  const open = (page: 'devices' | 'after-care' | 'last-try') => () =>
    goToFollowUp({ page, account });
  const dismiss = (changes: { devicesLeft: [] } | { needsAfterCare: false }) => () =>
    void bridge.ask('account:update', { account, changes });

  return (
    <>
      {needsAfterCare && (
        <ToDo
          tone="warning"
          text={prefix + texts.afterCare}
          action={{ label: t.common.next, onClick: open('after-care') }}
          onDismiss={dismiss({ needsAfterCare: false })}
        />
      )}
      {devicesLeft.length > 0 && (
        <ToDo
          text={prefix + texts.devices(devicesLeft.length)}
          action={{ label: texts.update, onClick: open('devices') }}
          onDismiss={dismiss({ devicesLeft: [] })}
        />
      )}
      {held && (
        <ToDo
          text={`${prefix}${held.isDue ? texts.tryDue : texts.tryAt(clockTime(held.dueAt, language))} ${texts.heldUntil(clockTime(held.endsAt, language))}`}
          action={{ label: texts.tryNow, onClick: open('last-try') }}
        />
      )}
    </>
  );
}
