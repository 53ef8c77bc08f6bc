import type { CommonState } from '../shared/state';
import { bridge } from './bridge';
import { mount } from './mount';
import { QuickCheck } from './screens/quick-check';

const render = mount();
const show = (state: CommonState): void => render(state, <QuickCheck />);

bridge.listen('state:common', show);
void bridge.ask('state:common').then((state) => {
  show(state);
  return bridge.ask('window:rendered', {});
});
