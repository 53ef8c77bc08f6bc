import { useEffect, useState, type ComponentProps, type ReactNode } from 'react';
import { hasSucceeded, isUnderWay, type EduroamToDo, type WifiPage } from '../../../shared/eduroam';
import { GUIDE_IDLE_HOURS } from '../../../shared/guides';
import { hasEduroamPassword } from '../../../shared/policy-rules';
import { announce } from '../../announce';
import { bridge } from '../../bridge';
import { ToDo } from '../../components/to-do';
import { useApp, useCommon } from '../../context';
import { whenFocused } from '../../when-focused';
import { headlineOf } from './computer/state';
import { sendToGuide, sendToWifi, showPage } from './errand';
import { keepFailure } from './keep-choice';

type Action = ComponentProps<typeof ToDo>['action'];

/** Home audits once for each window. The eduroam pages do so at every visit. */
let hasAudited = false;

const dismiss = (toDo: EduroamToDo) => (): void => void sendToGuide({ type: 'dismiss', toDo });

/** This errand's rows on Home. None of them asks the keychain. */
export function EduroamToDos(): ReactNode {
  const { t, policy } = useCommon();
  const { toDos } = t.eduroam;
  const { eduroam, wifi, settings, go } = useApp();
  const { step, keep, finished, dropped } = eduroam;
  const list = settings.eduroamDevices;
  const isCutShort = !step && settings.underWay.includes('eduroam') && hasEduroamPassword(policy);
  const report = wifi.computer?.report;
  const warning =
    report?.state === 'unsafe' && !wifi.isWarningDismissed ? headlineOf(report, t) : null;
  const { attempt, page } = wifi;
  // The person left for Home while the login was under way.
  const hasFailedUnseen = attempt && !page && !isUnderWay(attempt) && !hasSucceeded(attempt);

  useEffect(() => {
    // The next visit starts on the errand's first page.
    showPage(null);
    if (hasAudited) return;
    // The audit loads libraries in the main process, which would delay showing the window.
    let idleCallback = 0;
    const stopWaiting = whenFocused(() => {
      idleCallback = requestIdleCallback(() => {
        hasAudited = true;
        void bridge.ask('wifi:refresh');
      });
    });
    return () => {
      stopWaiting();
      cancelIdleCallback(idleCallback);
    };
  }, []);

  // The audit may end after Home has been read out.
  const [firstWarning] = useState(warning);
  useEffect(
    () => (warning && warning !== firstWarning ? announce(warning) : undefined),
    [warning, firstWarning],
  );

  const open = async (page: WifiPage | null): Promise<void> => {
    await sendToWifi({ type: 'show', page });
    go('eduroam');
  };
  const leadTo = (label: string, page: WifiPage | null = null): Action => ({
    label,
    onClick: () => void open(page),
  });
  const startAnew = (): void => {
    void sendToGuide({ type: 'start', occasion: null });
    go('eduroam');
  };
  const forgotten = dropped === 'after-portal' ? `${t.guide.idle.dropped(GUIDE_IDLE_HOURS)} ` : '';
  const isChoosing = step !== null && step !== 'devices';

  return (
    <>
      {finished && (
        <ToDo tone="good" text={toDos.finished[finished]} onDismiss={dismiss('finished')} />
      )}
      {'fault' in keep && (
        <ToDo tone="warning" text={keepFailure(keep, t)} onDismiss={dismiss('keychain')} />
      )}
      {isChoosing && <ToDo text={toDos.underWay} action={leadTo(t.common.next)} />}
      {isCutShort && (
        <ToDo
          tone="warning"
          text={forgotten + toDos.cutShort}
          action={{ label: toDos.setNew, onClick: startAnew }}
          onDismiss={dismiss('cut-short')}
        />
      )}
      {(step === 'devices' || (list && !step && !isCutShort)) && (
        <ToDo
          text={forgotten + toDos.devices[eduroam.occasion ?? list?.occasion ?? 'changed']}
          action={leadTo(toDos.showDevices, 'list')}
          // The guide asks before it lets go of its password, so it cannot be dismissed here.
          onDismiss={step ? undefined : dismiss('devices')}
        />
      )}
      {hasFailedUnseen && !isChoosing && (
        <ToDo
          tone="warning"
          text={toDos.notConnected}
          action={leadTo(t.connect.failed.seeWhy, 'computer')}
          onDismiss={() => void sendToWifi({ type: 'edit-login' })}
        />
      )}
      {warning && !isChoosing && (
        <ToDo
          tone="warning"
          text={warning}
          action={leadTo(toDos.fix, 'computer')}
          onDismiss={() => void sendToWifi({ type: 'dismiss-warning' })}
        />
      )}
    </>
  );
}
