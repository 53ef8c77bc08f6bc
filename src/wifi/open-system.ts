import type { WifiSystem } from './system';
import type { StartWlanWorker } from './windows/protocol';

/** Null where there are written steps only. Each system loads its own code and no other's. */
export async function openSystem(startWlanWorker: StartWlanWorker): Promise<WifiSystem | null> {
  if (process.platform === 'linux') return (await import('./linux')).networkManager;
  if (process.platform === 'win32')
    return (await import('./windows')).openWindowsWifi(startWlanWorker);
  return null;
}
