import { Notification } from 'electron';

/** A notification that is garbage-collected loses its click handler. */
const alive = new Set<Notification>();

interface NotificationOptions {
  title: string;
  body: string;
  onClick: () => void;
  /** The system may refuse, as macOS does for an unsigned app. */
  onNotShown?: () => void;
}

export function notify({ title, body, onClick, onNotShown }: NotificationOptions): void {
  if (!Notification.isSupported()) {
    onNotShown?.();
    return;
  }
  const notification = new Notification({ title, body, silent: true });
  const endWith = (action?: () => void) => (): void => {
    alive.delete(notification);
    action?.();
  };
  alive.add(notification);
  notification.once('click', endWith(onClick));
  notification.once('failed', endWith(onNotShown));
  notification.show();
}
