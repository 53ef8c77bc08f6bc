import type { ReactNode } from 'react';
import { ToDo } from '../../components/to-do';
import { useApp, useCommon } from '../../context';

/** This errand's rows on Home. */
export function ChangeToDos(): ReactNode {
  const { home, common } = useCommon().t;
  const { change, go } = useApp();
  if (!change.step) return null;
  const action = { label: common.next, onClick: () => go('change') };
  return <ToDo text={home.underWay.change} action={action} />;
}
