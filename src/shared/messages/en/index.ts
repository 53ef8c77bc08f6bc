import { texts } from '../format';
import { accounts } from './accounts';
import { change } from './change';
import { check } from './check';
import { common } from './common';
import { connect } from './connect';
import { desktop } from './desktop';
import { devices } from './devices';
import { diagnostics } from './diagnostics';
import { eduroam } from './eduroam';
import { faults } from './faults';
import { generate } from './generate';
import { guide } from './guide';
import { help } from './help';
import { home } from './home';
import { link } from './link';
import { network } from './network';
import { recovery } from './recovery';
import { secret } from './secret';
import { settings } from './settings';
import { wifi } from './wifi';

export const en = texts((policy) => ({
  accounts: accounts(policy),
  change: change(policy),
  check: check(policy),
  common: common(policy),
  connect: connect(policy),
  desktop: desktop(policy),
  devices: devices(policy),
  diagnostics: diagnostics(policy),
  eduroam: eduroam(policy),
  faults: faults(policy),
  generate: generate(policy),
  guide: guide(policy),
  help: help(policy),
  home: home(policy),
  link: link(policy),
  network: network(policy),
  recovery: recovery(policy),
  secret: secret(policy),
  settings: settings(policy),
  wifi: wifi(policy),
}));
