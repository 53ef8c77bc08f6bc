import type { GuideName } from '../../shared/guides';
import type { Screen } from '../../shared/state';
import { notify } from '../desktop/notify';
import type { Services } from '../ipc/services';

/**
 * The guides whose password the tray offers, in place of a new one. Someone who is halfway through
 * a change would otherwise paste a password at the portal that the guide knows nothing of.
 */
export function guidesWithPassword({ secrets }: Services): GuideName[] {
  return secrets.guides.filter(({ password }) => password).map(({ name }) => name);
}

/** Copies a guide's password, or with no guide a new one. */
export async function copyFromTray(
  { generator, clipboard, secrets, messages }: Services,
  guide: GuideName | undefined,
  open: (screen: Screen) => void,
): Promise<void> {
  const showIt = (): void => open(guide ?? 'generate');
  const secret = guide
    ? secrets.guides.find(({ name }) => name === guide)?.password
    : await generator.drawAccountPassword();
  // Recorded before copying, since a copy that cannot be confirmed may still have reached the
  // clipboard.
  if (secret) secrets.expose(secret, 'copied');
  if (!secret || !(await clipboard.copySecret(secret.reveal()))) {
    // The window explains what went wrong.
    showIt();
    return;
  }
  const { common, desktop } = messages();
  const body = guide ? desktop.copiedFromGuide[guide] : desktop.copied;
  notify({ title: common.appName, body, onClick: showIt, onNotShown: showIt });
}
