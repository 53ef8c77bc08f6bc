/** Gathers a burst of changes into one call of each listener, ahead of any pending reply. */
export class Changes {
  private readonly listeners: (() => void)[] = [];
  private isPending = false;

  subscribe(listener: () => void): void {
    this.listeners.push(listener);
  }

  readonly announce = (): void => {
    if (this.isPending) return;
    this.isPending = true;
    queueMicrotask(() => {
      this.isPending = false;
      for (const listener of this.listeners) listener();
    });
  };
}
