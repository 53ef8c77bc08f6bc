import type { PortalVisit } from '../../../shared/guides';
import type { Secret } from '../../secrets/secret';
import type { CommonEffect, CommonEvent } from './events';
import { moveTo, type Transition } from './transition-helpers';
import { isPortalStep, type Run } from './state';

type PortalEvent = Extract<
  CommonEvent,
  { type: 'open-portal' | 'portal-opened' | 'refused' | 'retry' }
>;

/** From here on the password may be the real one, whether or not the person reports back. */
export function enterPortal<OwnRun extends Run>(
  run: OwnRun,
  password: Secret,
): Transition<OwnRun, CommonEffect> {
  const tried = password.isAmong(run.tried) ? run.tried : [...run.tried, password];
  return moveTo<OwnRun, CommonEffect>(
    { ...run, tried, pending: null, step: { name: 'portal', password, visit: 'unopened' } },
    { type: 'expose-to-portal', password },
    { type: 'mark-under-way', isUnderWay: true },
  );
}

/**
 * The portal step's shared events. Each guide handles `accepted` itself, as what follows differs.
 */
export function advancePortal(run: Run, event: PortalEvent): Transition<Run, CommonEffect> {
  const { step } = run;
  if (!isPortalStep(step)) return moveTo(run);
  const at = (visit: PortalVisit): Run => ({ ...run, step: { ...step, visit } });

  switch (event.type) {
    case 'open-portal':
      // Not awaited: on Linux the answer can take until the browser is closed.
      return moveTo(at('opened'), { type: 'open-portal', portal: run.portal });
    case 'portal-opened':
      return moveTo(!event.hasOpened && step.visit === 'opened' ? at('no-browser') : run);
    case 'refused':
      return moveTo(at('refused'));
    case 'retry':
      return moveTo(step.visit === 'refused' ? at('opened') : run);
  }
}
