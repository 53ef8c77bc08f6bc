import type { ComponentProps, ReactNode } from 'react';
import { SecretCard } from '../../components/secret-card';
import { useCommon } from '../../context';
import { useGuide, type GuideName } from './use-guide';

type Props = { guide: GuideName } & Omit<ComponentProps<typeof SecretCard>, 'label' | 'secret'>;

export function NewPassword({ guide, ...card }: Props): ReactNode {
  const { t } = useCommon();
  const { password } = useGuide(guide);
  return password && <SecretCard label={t.guide.newPassword} secret={password} {...card} />;
}
