import { useState } from 'react';
import type { Attempt } from '../../../shared/eduroam';
import type { ConnectRequest } from '../../../shared/ipc';
import type { WifiPlan } from '../../../shared/wifi';
import { bridge } from '../../bridge';
import { useApp, useCommon } from '../../context';

export interface Connecting {
  /** Null while there is nothing that a click could do. */
  plan: WifiPlan | null;
  plans: WifiPlan[];
  /** For the button that carries out the plan. Null when there is none, or it is done. */
  label: string | null;
  choosePlan: (profile: string) => void;
  username: string;
  setUsername: (text: string) => void;
  lacksUsername: boolean;
  attempt: Attempt | null;
  isBusy: boolean;
  /** The password is in place, and no login has failed with it. */
  isDone: boolean;
  hasFailed: boolean;
  connect: (password: ConnectRequest['password']) => void;
}

/** The form that the task and the guide's last step share. `passwordId` is the guide's. */
export function useConnecting(passwordId: number | null): Connecting {
  const { buttons } = useCommon().t.connect;
  const { computer, attempt: latest, attemptWith } = useApp().wifi;
  const [chosen, setChosen] = useState<string | null>(null);
  const [typed, setUsername] = useState<string | null>(null);
  const [wasSubmitted, setSubmitted] = useState(false);
  const [isPast, setPast] = useState(false);

  const plans = computer?.plans.ok ? computer.plans.value : [];
  const plan = plans.find(({ profile }) => profile === chosen) ?? plans[0] ?? null;
  const username = typed ?? plan?.username.current ?? '';
  const isBusy = latest?.phase === 'saving' || latest?.phase === 'connecting';
  const attempt = isBusy || (attemptWith === passwordId && !isPast) ? latest : null;
  const connection = attempt?.phase === 'saved' ? attempt.connection : null;
  const isDone = connection !== null && (connection.ok || connection.fault === 'out-of-range');

  return {
    plan,
    plans,
    label: plan && !isDone ? buttons[plan.staysUnsafe ? 'anyway' : plan.action] : null,
    choosePlan: (profile) => {
      setChosen(profile);
      setUsername(null);
      setPast(true);
    },
    username,
    setUsername,
    lacksUsername: wasSubmitted && username.trim() === '',
    attempt,
    isBusy,
    isDone,
    hasFailed: attempt?.phase === 'not-saved' || (connection !== null && !isDone),
    connect: (password) => {
      setSubmitted(true);
      if (!plan || isBusy || username.trim() === '') return;
      // A repair changes the order of the profiles.
      setChosen(plan.profile);
      setPast(false);
      void bridge.ask('wifi:connect', { plan, username, password });
    },
  };
}
