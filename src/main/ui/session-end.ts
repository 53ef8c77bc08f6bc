import { app, BrowserWindow, type Event } from 'electron';

interface Listeners {
  /** Windows asks whether it may log off or shut down. The person can still cancel. */
  query: (event: Event) => void;
  end: () => void;
}

/** Windows sends these events to every window, so a listener may be called more than once. */
export function onSessionEnd({ query, end }: Listeners): void {
  const watch = (window: Electron.BrowserWindow): void => {
    window.on('query-session-end', query);
    window.on('session-end', end);
  };
  BrowserWindow.getAllWindows().forEach(watch);
  app.on('browser-window-created', (_event, window) => watch(window));
}
