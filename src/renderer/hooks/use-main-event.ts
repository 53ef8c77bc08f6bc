import { useEffect, useEffectEvent } from 'react';
import type { MainEvents } from '../../shared/ipc';
import { bridge } from '../bridge';

export function useMainEvent<N extends keyof MainEvents>(
  event: N,
  listener: (payload: MainEvents[N]) => void,
): void {
  const onEvent = useEffectEvent(listener);
  useEffect(() => bridge.listen(event, (payload) => onEvent(payload)), [event]);
}
