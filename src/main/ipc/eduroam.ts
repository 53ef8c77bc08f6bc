import { writeFile } from 'node:fs/promises';
import type { EduroamState, Exported } from '../../shared/eduroam';
import type { EDUROAM_REQUESTS } from '../../shared/ipc';
import { SSID } from '../../shared/wifi';
import { askFileToOpen, askWhereToSave } from '../desktop/file-dialogs';
import { openWifiSettings } from '../desktop/launch';
import { fail, succeed } from '../../shared/result';
import type { HandlersOf } from './router';
import type { Services } from './services';

export function eduroamHandlers(services: Services): HandlersOf<typeof EDUROAM_REQUESTS> {
  const { clipboard, guides, messages, wifi } = services;
  return {
    'guide:eduroam': (event) => {
      // The guide ends on the eduroam page, whichever task was open when it began.
      wifi.show(null);
      return guides.eduroam.send(event);
    },
    'wifi:look': async (how) => {
      await wifi.look(how);
    },
    'wifi:task': ({ task }) => wifi.show(task),
    'wifi:connect': (request) => wifi.connect(request),
    'wifi:file': async ({ action }, { window }) => {
      if (action !== 'open') wifi.settleFile(action === 'use');
      if (action !== 'open' || !window || !wifi.takesFile) return;
      const { kind, anyKind } = messages().network.file;
      const path = await askFileToOpen(window, [
        { name: kind, extensions: ['eap-config', 'xml'] },
        { name: anyKind, extensions: ['*'] },
      ]);
      if (path !== null) await wifi.openFile(path);
    },
    'wifi:export': async ({ format }, { window }) => {
      const text = await wifi.exported(format);
      if (text === null || !window) return fail('not-written');
      const path = await askWhereToSave(window, `${SSID}.${format}`);
      return path === null ? null : save(path, text);
    },
    'wifi:recall': () => wifi.recall(),
    'wifi:copy-question': () => clipboard.copyPlain(messages().network.question),
    'wifi:open': openWifiSettings,
  };
}

function save(path: string, text: string): Promise<Exported> {
  return writeFile(path, text).then(
    () => succeed(path),
    () => fail('not-written'),
  );
}

export function eduroamState({ guides, wifi }: Services): EduroamState {
  return { eduroam: guides.eduroam.view, wifi: wifi.view };
}
