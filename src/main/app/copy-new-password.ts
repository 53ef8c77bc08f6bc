import { notify } from '../desktop/notify';
import type { Services } from '../ipc/services';

/** The tray's "Copy a new password". */
export async function copyNewPassword(services: Services, showIt: () => void): Promise<void> {
  const { generator, clipboard, secrets, messages } = services;
  const secret = await generator.drawAccountPassword();
  // The window explains what went wrong.
  if (!secret || !(await clipboard.copySecret(secret.reveal()))) {
    showIt();
    return;
  }
  secrets.expose(secret, 'copied');
  const { common, desktop } = messages();
  notify({ title: common.appName, body: desktop.copied, onClick: showIt, onNotShown: showIt });
}
