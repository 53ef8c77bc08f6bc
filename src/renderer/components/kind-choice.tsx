import type { ReactNode } from 'react';
import { hasEduroamPassword } from '../../shared/policy-rules';
import { PASSWORD_KINDS, type PasswordKind } from '../../shared/verdict';
import { useCommon } from '../context';
import { Choice, optionsFrom } from './choice';

interface Props {
  value: PasswordKind;
  onChange: (kind: PasswordKind) => void;
}

export function KindChoice(props: Props): ReactNode {
  const { t, policy } = useCommon();
  const { kindLegend, kinds } = t.check;
  if (!hasEduroamPassword(policy)) return null;
  return (
    <Choice
      legend={kindLegend}
      hideLegend
      options={optionsFrom(PASSWORD_KINDS, kinds)}
      {...props}
    />
  );
}
