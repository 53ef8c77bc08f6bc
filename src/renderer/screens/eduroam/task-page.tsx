import { ArrowLeft } from 'lucide-react';
import type { ReactNode, SubmitEvent } from 'react';
import type { Target } from '../../../shared/eduroam';
import { Button } from '../../components/button';
import { Page } from '../../components/page';
import { useApp, useCommon } from '../../context';
import { sendToGuide, sendToWifi, showPage, useListOccasion } from './errand';

interface Props {
  title: string;
  /** The page's own buttons. Back follows them. */
  actions?: ReactNode;
  onSubmit?: () => void;
  /** By default, Back leads to the device list. */
  onBack?: () => void;
  children: ReactNode;
}

/** The frame of a page about one device. */
export function TaskPage({ title, actions, onSubmit, onBack, children }: Props): ReactNode {
  const { common } = useCommon().t;
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    onSubmit?.();
  };
  return (
    <Page title={title}>
      <form className="stack roomy" onSubmit={submit}>
        {children}
        <div className="step-foot actions">
          {actions}
          <span className="actions ways-out">
            <Button variant="quiet" icon={ArrowLeft} onClick={onBack ?? (() => showPage('list'))}>
              {common.back}
            </Button>
          </span>
        </div>
      </form>
    </Page>
  );
}

/** Ticks the device and returns to the list, or ends the errand if there is no list. */
export function DoneButton({ target, variant }: { target: Target; variant?: 'plain' }): ReactNode {
  const { devices } = useCommon().t;
  const { go } = useApp();
  const hasList = useListOccasion() !== null;
  const finish = async (): Promise<void> => {
    if (hasList) {
      await sendToGuide({ type: 'device-done', target });
      await sendToWifi({ type: 'show', page: 'list' });
    } else {
      await sendToGuide({ type: 'finish', isConfirmed: false });
      go('home');
    }
  };
  return (
    <Button variant={variant ?? 'primary'} onClick={() => void finish()}>
      {devices.done}
    </Button>
  );
}
