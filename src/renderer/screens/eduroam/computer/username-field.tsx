import type { ReactNode } from 'react';
import type { WifiPlan } from '../../../../shared/wifi';
import { checkUsername } from '../../../../shared/wifi-username';
import { TextField } from '../../../components/fields';
import { useCommon } from '../../../context';
import type { LoginFields } from './use-login-fields';

interface Props {
  fields: LoginFields;
  plan: WifiPlan;
  /** A half-typed username is not yet wrong, so faults wait for the first click. */
  showsFaults: boolean;
}

export function UsernameField({ fields, plan, showsFaults }: Props): ReactNode {
  const { connect: texts } = useCommon().t;
  const checked = checkUsername(fields.username, plan.username);

  const problem = (): string | false => {
    if (!checked.ok) return showsFaults && texts.usernameFaults[checked.fault];
    const { warning } = checked.value;
    return (
      warning !== null && texts.usernameWarnings[warning](plan.username.expectedRealms[0] ?? '')
    );
  };
  const hint = (): string | undefined => {
    if (!checked.ok) return texts.usernameHint;
    if (fields.isGuess) return texts.usernameGuess;
    const { identity } = checked.value;
    return identity === fields.username.trim() ? undefined : texts.logsInAs(identity);
  };

  return (
    <TextField
      label={texts.username}
      hint={hint()}
      problem={problem()}
      aria-invalid={showsFaults && !checked.ok}
      spellCheck={false}
      value={fields.username}
      onChange={(event) => fields.setUsername(event.target.value)}
    />
  );
}
