import type { Bridge } from '../shared/ipc';

declare global {
  interface Window {
    bridge: Bridge;
  }
}

export const { bridge } = window;
