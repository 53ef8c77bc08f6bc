import { contextBridge, ipcRenderer } from 'electron';
import type { Bridge } from '../shared/ipc';

// Main answers only the channels in its table, and checks the sender and shape of each message.
const bridge: Bridge = {
  ask: (channel, ...request) => ipcRenderer.invoke(channel, ...request),
  listen(notice, listener) {
    // The event stays here: it would hand the page the whole of `ipcRenderer`.
    const forward = (_event: unknown, payload: Parameters<typeof listener>[0]): void =>
      listener(payload);
    ipcRenderer.on(notice, forward);
    return () => ipcRenderer.off(notice, forward);
  },
};

contextBridge.exposeInMainWorld('bridge', bridge);
