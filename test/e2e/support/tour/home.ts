import { goTo } from '../screen';
import type { Leg } from './leg';

export const home: Leg = async (page, t, stop) => {
  await goTo(page, t.common.screens.home);
  await stop('home', { words: 50, noScroll: true });
};
