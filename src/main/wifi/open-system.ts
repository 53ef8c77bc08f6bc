import type { WifiSystem } from './system';

/** Null where there are written steps only. Each system loads its own code and no other's. */
export async function openSystem(): Promise<WifiSystem | null> {
  if (process.platform === 'linux') return (await import('./linux')).networkManager;
  return null;
}
