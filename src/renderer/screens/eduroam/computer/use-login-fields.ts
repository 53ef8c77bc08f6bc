import { useState } from 'react';
import { hasSucceeded } from '../../../../shared/eduroam';
import type { WifiPlan } from '../../../../shared/wifi';
import { useApp } from '../../../context';
import { useMainEvent } from '../../../hooks/use-main-event';

interface Typed {
  password: string;
  /** The account password, where it has to be compared. */
  account: string;
}

const NOTHING: Typed = { password: '', account: '' };

export interface LoginFields extends Typed {
  /** Null while there is nothing that a click could do. */
  plan: WifiPlan | null;
  choosePlan: (profile: string) => void;
  /** Keeps the current profile selected, since a repair changes the order of the profiles. */
  pinPlan: () => void;
  username: string;
  /** The username comes from the signed-in account, and has not been edited. */
  isGuess: boolean;
  setUsername: (text: string) => void;
  type: (changes: Partial<Typed>) => void;
}

/** What has been entered. It outlives the form, so that a failed login loses nothing. */
export function useLoginFields(plans: WifiPlan[]): LoginFields {
  const { username: whole, attempt } = useApp().wifi;
  const [chosen, setChosen] = useState<string | null>(null);
  const [username, setUsername] = useState<string | null>(null);
  const [typed, setTyped] = useState(NOTHING);
  useMainEvent('conceal', () => setTyped(NOTHING));
  if (hasSucceeded(attempt) && typed !== NOTHING) setTyped(NOTHING);

  const plan = plans.find(({ profile }) => profile === chosen) ?? plans[0] ?? null;
  const known = username ?? plan?.username.current;
  return {
    ...typed,
    plan,
    choosePlan: (profile) => {
      setChosen(profile);
      setUsername(null);
    },
    pinPlan: () => setChosen(plan?.profile ?? null),
    username: known ?? ('identity' in whole ? whole.identity : ''),
    isGuess: typeof known !== 'string' && whole.known === 'probably',
    setUsername,
    type: (changes) => setTyped((earlier) => ({ ...earlier, ...changes })),
  };
}
