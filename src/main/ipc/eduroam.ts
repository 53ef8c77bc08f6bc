import type { EduroamState } from '../../shared/eduroam';
import type { EDUROAM_REQUESTS } from '../../shared/ipc';
import { openWifiSettings } from '../desktop/launch';
import type { HandlersOf } from './router';
import type { Services } from './services';

export function eduroamHandlers({ guides }: Services): HandlersOf<typeof EDUROAM_REQUESTS> {
  return { 'guide:eduroam': (event) => guides.eduroam.send(event), 'wifi:open': openWifiSettings };
}

export function eduroamState({ guides }: Services): EduroamState {
  return { eduroam: guides.eduroam.view };
}
