import type { AppState } from '../shared/state';
import { App } from './app';
import { bridge } from './bridge';
import { mount } from './mount';

const render = mount();
const show = (state: AppState): void => render(state, <App state={state} />);

bridge.listen('state:app', show);
void bridge.ask('state:app').then(show);
