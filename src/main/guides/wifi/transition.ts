import { hasSucceeded, isUnderWay } from '../../../shared/eduroam';
import type { Stored } from '../../../shared/wifi';
import { moveTo, type Transition } from '../common/transition-helpers';
import type { LoginEffect, WifiEffect, WifiEvent } from './events';
import { INITIAL_STATE, type LoginContext, type WifiSetupState } from './state';

type WifiTransition = Transition<WifiSetupState, WifiEffect>;

/**
 * Pure. Failed logins count towards the lockout, so an event that would start a second one
 * meanwhile is ignored.
 */
export function transition(state: WifiSetupState, event: WifiEvent): WifiTransition {
  const { attempt, fromFile } = state;
  const isBusy = isUnderWay(attempt?.progress);
  const withoutResult = isBusy ? state : { ...state, attempt: null };

  switch (event.type) {
    case 'show': {
      // The kept password is held only from its fetching to the end of the errand.
      const kept = event.page && state.kept.phase === 'read' ? state.kept : INITIAL_STATE.kept;
      // A result that came while another page was open has not been seen yet.
      const left = state.page === 'computer' ? withoutResult : state;
      return moveTo({ ...left, page: event.page, opened: null, kept });
    }
    case 'refresh':
      return refresh(state);
    case 'idle':
      return moveTo({ ...withoutResult, kept: INITIAL_STATE.kept });
    case 'refreshed':
      if (event.request !== state.refresh) return moveTo(state);
      return moveTo({ ...state, snapshot: event.snapshot, refresh: null });
    case 'dismiss-warning':
      return moveTo({ ...state, isWarningDismissed: true });

    case 'open-file':
      return moveTo({ ...state, opened: null }, { type: 'read-file', path: event.path });
    case 'file-read':
      return moveTo({ ...state, opened: event.opened });
    case 'use-file':
      if (!state.opened?.ok) return moveTo(state);
      return refresh({ ...withoutResult, opened: null, fromFile: state.opened.value.settings });
    case 'decline-file':
      return moveTo({ ...state, opened: null });
    case 'drop-file':
      return refresh({ ...withoutResult, fromFile: null });

    case 'recall':
      if (state.kept.phase === 'reading') return moveTo(state);
      return moveTo({ ...state, kept: { phase: 'reading' } }, { type: 'recall' });
    case 'recalled':
      return moveTo(state.kept.phase === 'reading' ? { ...state, kept: event.kept } : state);
    case 'password-changed':
      return moveTo({ ...withoutResult, page: null, failures: 0, kept: INITIAL_STATE.kept });
    case 'kept-removed':
      return moveTo({ ...state, kept: INITIAL_STATE.kept });

    case 'connect': {
      if (isBusy) return moveTo(state);
      const saving = { progress: { phase: 'saving' }, login: null } as const;
      return moveTo(
        { ...state, attempt: saving },
        { type: 'save', command: event.command, fromFile },
      );
    }
    case 'saved':
      return logIn(state, 'log-in', event.login, event.stored);
    case 'try-next-root': {
      if (attempt?.progress.phase !== 'login-failed' || !attempt.login) return moveTo(state);
      const { progress, login } = attempt;
      if (!progress.causes.includes('next-root')) return moveTo(state);
      const next = { ...login, rootsTried: login.rootsTried + 1 };
      return logIn(state, 'try-next-root', next, progress.stored);
    }
    case 'ended':
      return end(state, event);
    case 'edit-login':
      return moveTo(withoutResult);

    case 'clear':
      return refresh({ ...INITIAL_STATE, attempt: withoutResult.attempt });
  }
}

function refresh(state: WifiSetupState): WifiTransition {
  const request: WifiEffect = { type: 'refresh', fromFile: state.fromFile };
  return moveTo({ ...state, refresh: request }, request);
}

function logIn(
  state: WifiSetupState,
  type: LoginEffect['type'],
  login: LoginContext,
  stored: Stored,
): WifiTransition {
  const { fromFile, failures } = state;
  const attempt = { progress: { phase: 'connecting' }, login } as const;
  return moveTo({ ...state, attempt }, { type, login, stored, failures, fromFile });
}

function end(state: WifiSetupState, event: Extract<WifiEvent, { type: 'ended' }>): WifiTransition {
  const { result: progress, snapshot } = event;
  const login = state.attempt?.login ?? null;
  const hasFailed = progress.phase === 'login-failed';
  // The login is kept only after a failure, for `try-next-root`.
  const attempt = { progress, login: hasFailed ? login : null };
  // A refresh that is still under way may have read the computer before the change.
  const ended = { ...state, attempt, snapshot, refresh: null };
  if (hasFailed) return moveTo({ ...ended, failures: state.failures + 1 });
  if (!login || !hasSucceeded(progress)) return moveTo(ended);
  return moveTo(
    { ...ended, failures: 0, identity: login.identity },
    { type: 'report-ready', newPassword: login.newPassword },
  );
}
