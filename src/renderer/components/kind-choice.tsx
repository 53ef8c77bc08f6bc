import type { ReactNode } from 'react';
import { PASSWORD_KINDS, type PasswordKind } from '../../shared/verdict';
import { useCommon } from '../context';
import { Choice, optionsFrom } from './choice';

interface Props {
  value: PasswordKind;
  onChange: (kind: PasswordKind) => void;
}

export function KindChoice(props: Props): ReactNode {
  const { kindLegend, kinds } = useCommon().t.check;
  return (
    <Choice
      legend={kindLegend}
      hideLegend
      options={optionsFrom(PASSWORD_KINDS, kinds)}
      {...props}
    />
  );
}
