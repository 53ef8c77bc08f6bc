import { useEffect, useEffectEvent } from 'react';
import type { Notices } from '../../shared/ipc';
import { bridge } from '../bridge';

export function useNotice<N extends keyof Notices>(
  notice: N,
  listener: (payload: Notices[N]) => void,
): void {
  const onNotice = useEffectEvent(listener);
  useEffect(() => bridge.listen(notice, (payload) => onNotice(payload)), [notice]);
}
