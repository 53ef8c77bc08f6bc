import { Notification } from 'electron';
import { log } from '../../shared/log';

/** Keeps each notification from being garbage-collected, which would lose its click handler. */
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
  notification.once('failed', () => log('notification.failed'));
  notification.once('failed', endWith(onNotShown));
  notification.show();
}
