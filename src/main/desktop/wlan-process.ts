import { utilityProcess, type UtilityProcess } from 'electron';
import { builtPath } from './paths';

/** The process that calls Windows' Wi-Fi service. Node's `fork` is turned off by the run-as-Node fuse. */
export function startWlanWorker(): UtilityProcess {
  const options = { serviceName: 'Wi-Fi', stdio: 'ignore' } as const;
  return utilityProcess.fork(builtPath('main', 'wlan-worker.cjs'), [], options);
}
