export type Queue = <Result>(task: () => Promise<Result>) => Promise<Result>;

/** Runs tasks one after another, so that two changes never interleave. */
export function createQueue(): Queue {
  let last: Promise<unknown> = Promise.resolve();
  return (task) => {
    const result = last.then(task);
    // The caller gets any failure. The next task only waits for this one to end.
    last = Promise.allSettled([result]);
    return result;
  };
}
