import type { ReactNode } from 'react';
import { Disclosure } from '../../components/disclosure';
import { useApp, useCommon } from '../../context';
import { DeviceSteps } from './device-steps';
import { AskForSettings } from './network-file';
import type { Connecting } from './use-connecting';

/** The way on where the app cannot do it, or has failed to: written steps, and the helpdesk. */
export function Fallback({ form: { plan, hasFailed } }: { form: Connecting }): ReactNode {
  const { t } = useCommon();
  const { system, wifi } = useApp();
  if (!wifi.computer) return null;
  const { report } = wifi.computer;
  const steps = (
    <DeviceSteps
      device={system}
      firstOccasion={report.state === 'not-set-up' ? 'first' : 'changed'}
      isThisComputer
    />
  );

  if (!plan) return steps;
  const couldRepair = plan.staysUnsafe && !wifi.network;
  if (!hasFailed && !couldRepair) return null;
  return (
    <div className="rows">
      {hasFailed && (
        <Disclosure summary={t.connect.byHand} startOpen>
          {steps}
        </Disclosure>
      )}
      {couldRepair && (
        <Disclosure summary={t.connect.makeSafe}>
          <AskForSettings />
        </Disclosure>
      )}
    </div>
  );
}
