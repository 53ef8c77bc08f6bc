import { Notification } from 'electron';

/** A notification that is garbage-collected loses its click handler. */
const alive = new Set<Notification>();

export function notify(title: string, body: string, onClick: () => void): void {
  if (!Notification.isSupported()) return;
  const notification = new Notification({ title, body, silent: true });
  alive.add(notification);
  notification.once('click', () => {
    alive.delete(notification);
    onClick();
  });
  notification.show();
}
