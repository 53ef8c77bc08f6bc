/**
 * Tells listeners that the app's state has changed. Changes in the same tick make one call, in a
 * microtask, so that a window gets the new state before the reply to its request.
 */
export class StateEmitter {
  private readonly listeners: (() => void)[] = [];
  private isPending = false;

  subscribe(listener: () => void): void {
    this.listeners.push(listener);
  }

  readonly emit = (): void => {
    if (this.isPending) return;
    this.isPending = true;
    queueMicrotask(() => {
      this.isPending = false;
      for (const listener of this.listeners) listener();
    });
  };
}
