import { spawn } from 'node:child_process';
import type { Desktop } from '../e2e/support/desktop';

export const OTHER_APP = 'Notes';

// Orca brings Python and GTK along. The field has the window's name, as Orca may announce only it.
const PROGRAM = `
import gi
gi.require_version('Gtk', '3.0')
from gi.repository import Gtk
window = Gtk.Window(title='${OTHER_APP}')
entry = Gtk.Entry()
entry.get_accessible().set_name('${OTHER_APP}')
window.add(entry)
window.show_all()
Gtk.main()
`;

/** A window with an ordinary field, for Orca to go to when the app loses the focus. */
export function startOtherApp({ env }: Desktop): void {
  spawn('/usr/bin/python3', ['-c', PROGRAM], { env, stdio: 'ignore' });
}
