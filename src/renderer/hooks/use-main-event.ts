import { useEffect, useEffectEvent } from 'react';
import type { MainEvents } from '../../shared/ipc';
import { bridge } from '../bridge';

/** Listens to an event from the main process for as long as the component is mounted. */
export function useMainEvent<N extends keyof MainEvents>(
  event: N,
  listener: (payload: MainEvents[N]) => void,
): void {
  const onEvent = useEffectEvent(listener);
  useEffect(() => bridge.listen(event, (payload) => onEvent(payload)), [event]);
}
