import { writeFile } from 'node:fs/promises';
import { takesSettingsFile, type EduroamState } from '../../shared/eduroam';
import type { EDUROAM_REQUESTS } from '../../shared/ipc';
import { logAndReturn } from '../../shared/log';
import { hasEduroamPassword } from '../../shared/policy-rules';
import { fail, succeed } from '../../shared/result';
import { SSID } from '../../shared/wifi';
import { askFileToOpen, askWhereToSave } from '../desktop/file-dialogs';
import { openWifiSettings } from '../desktop/open-external';
import type { HandlersOf } from './router';
import type { Services } from './services';

export function eduroamHandlers(services: Services): HandlersOf<typeof EDUROAM_REQUESTS> {
  const { clipboard, guides, messages, policyInForce, wifi } = services;
  return {
    'guide:eduroam': async (request) => {
      if (request.type === 'start' && !hasEduroamPassword(policyInForce.policy)) return true;
      // A new password outdates the last login's result, and any kept password that has been
      // fetched.
      if (request.type === 'accepted') void wifi.send({ type: 'password-changed' });
      await guides.eduroam.send(request);
      return guides.eduroam.view.step === null;
    },
    'wifi:send': (request) => wifi.send(request),
    'wifi:refresh': () => wifi.refresh(),
    'wifi:connect': (request) => wifi.connect(request),
    'wifi:open-file': async (_request, { window }) => {
      if (!window || !takesSettingsFile(policyInForce.policy)) return;
      const { kind, anyKind } = messages().network.file;
      const path = await askFileToOpen(window, [
        { name: kind, extensions: ['eap-config', 'xml'] },
        { name: anyKind, extensions: ['*'] },
      ]);
      if (path !== null) await wifi.openFile(path);
    },
    'wifi:export': async ({ format }, { window }) => {
      const text = await wifi.exported(format);
      if (text === null) return fail('unfit-settings');
      const path = window && (await askWhereToSave(window, `${SSID}.${format}`));
      if (!path) return null;
      return writeFile(path, text)
        .then(() => succeed(path))
        .catch(logAndReturn('eduroam.export-failed', fail('not-written')));
    },
    'wifi:copy-question': () => clipboard.copyPlain(messages().network.question),
    'wifi:open': openWifiSettings,
  };
}

export function eduroamState({ guides, wifi }: Services): EduroamState {
  return { eduroam: guides.eduroam.view, wifi: wifi.view };
}
