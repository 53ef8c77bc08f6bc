import type { EduroamStep, Occasion, WifiPage } from '../../../shared/eduroam';
import type { EduroamRequest, WifiRequest } from '../../../shared/ipc';
import { bridge } from '../../bridge';
import { useApp } from '../../context';
import type { Guide } from '../guide/guide';

export const sendToGuide = (request: EduroamRequest): Promise<boolean> =>
  bridge.ask('guide:eduroam', request);

export const sendToWifi = (request: WifiRequest): Promise<undefined> =>
  bridge.ask('wifi:send', request);

export const showPage = (page: WifiPage | null): void => void sendToWifi({ type: 'show', page });

export const startGuide = (occasion: Occasion | null): void =>
  void sendToGuide({ type: 'start', occasion });

/** `steps` leaves out the optional `occasion` and `settings` steps, so that they get no number. */
export function useEduroamGuide(): Guide {
  const view = useApp().eduroam;
  const steps: EduroamStep[] =
    view.source === 'own'
      ? ['choose', 'distinct', 'portal', 'devices']
      : ['choose', 'portal', 'devices'];
  return { view, steps, send: sendToGuide };
}

/** Null unless the devices are being given a password that was set through the guide. */
export function useListOccasion(): Occasion | null {
  const { eduroam, settings } = useApp();
  return eduroam.occasion ?? settings.eduroamDevices?.occasion ?? null;
}
