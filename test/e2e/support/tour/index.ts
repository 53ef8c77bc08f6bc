import type { Messages } from '../../../../src/shared/messages';
import type { App } from '../app';
import { change } from './change';
import { check } from './check';
import { eduroam } from './eduroam';
import { generate } from './generate';
import { givenAway } from './given-away';
import { help } from './help';
import { home } from './home';
import type { Stop } from './leg';
import { reset } from './reset';
import { settings } from './settings';

export type { Stop };

const LEGS = [home, check, generate, change, reset, givenAway, eduroam, help, settings];

/** Walks every screen and every step of both guides, from an empty profile. */
export async function tour(app: App, t: Messages, stop: Stop, legs = LEGS): Promise<void> {
  for (const leg of legs) {
    await leg(app.page, t, stop, app);
  }
}
