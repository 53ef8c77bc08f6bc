import type { ReactNode } from 'react';
import { ToDo } from '../../components/to-do';
import { useApp, useCommon } from '../../context';

/** This errand's rows on Home. */
export function EduroamToDos(): ReactNode {
  const { home, common } = useCommon().t;
  const { eduroam, go } = useApp();
  if (!eduroam.step) return null;
  const action = { label: common.next, onClick: () => go('eduroam') };
  return <ToDo text={home.underWay.eduroam} action={action} />;
}
