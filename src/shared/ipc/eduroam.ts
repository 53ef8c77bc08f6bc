import { guideEvent } from './change';
import { nothing } from './fields';

export const EDUROAM_REQUESTS = { 'guide:eduroam': guideEvent, 'wifi:open': nothing } as const;

export interface EduroamReplies {
  'wifi:open': boolean;
}
