import { contextBridge, ipcRenderer } from 'electron';
import type { Bridge } from '../shared/ipc';

// Main answers only the channels in its table, and checks the sender and shape of each message.
const bridge: Bridge = {
  ask: (channel, ...request) => ipcRenderer.invoke(channel, ...request),
  listen(event, listener) {
    // Electron's event object is not passed on, as it would give the page all of `ipcRenderer`.
    const forward = (_event: unknown, payload: Parameters<typeof listener>[0]): void =>
      listener(payload);
    ipcRenderer.on(event, forward);
    return () => ipcRenderer.off(event, forward);
  },
};

contextBridge.exposeInMainWorld('bridge', bridge);
