import { startTransition, useOptimistic } from 'react';

/** For a control whose value main owns: shows the choice at once, until main has answered. */
export function useOptimisticSetting<Value>(
  value: Value,
  send: (value: Value) => Promise<unknown>,
): [Value, (value: Value) => void] {
  const [shown, show] = useOptimistic(value);
  const change = (chosen: Value): void =>
    startTransition(async () => {
      show(chosen);
      await send(chosen);
    });
  return [shown, change];
}
