import * as app from './app';
import * as desktop from './desktop';
import * as eduroam from './eduroam';
import * as guides from './guides';
import * as help from './help';
import * as keychain from './keychain';
import * as policy from './policy';
import * as settings from './settings';
import * as wifi from './wifi';

/** Each area lists its `EVENTS` (what failed) and its own `STATUSES` (why). */
const AREAS = [app, desktop, eduroam, guides, help, keychain, policy, settings, wifi] as const;

export type LogEvent = (typeof AREAS)[number]['EVENTS'][number];
export type AreaStatus = (typeof AREAS)[number]['STATUSES'][number];

export const LOG_EVENTS = AREAS.flatMap<LogEvent>((area) => area.EVENTS);
export const AREA_STATUSES = AREAS.flatMap<AreaStatus>((area) => area.STATUSES);
