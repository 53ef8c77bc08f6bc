import { Message, sessionBus, type Variant } from '@jellybrick/dbus-next';
import { once, type EventEmitter } from 'node:events';

const ROOT = '/org/freedesktop/secrets';
const NO_OBJECT = '/';

/**
 * Whether a Linux keyring that holds, or would hold, this service's entries is locked. It never
 * prompts. keytar cannot tell: after a cancelled prompt it answers as if the entry were absent.
 */
export async function isKeyringLocked(service: string): Promise<boolean> {
  const bus = sessionBus();
  const broken = once(bus as EventEmitter, 'error').then(([error]) =>
    Promise.reject(error as Error),
  );

  async function call(
    path: string,
    method: string,
    signature: string,
    ...body: unknown[]
  ): Promise<unknown[]> {
    const dot = method.lastIndexOf('.');
    const message = new Message({
      destination: 'org.freedesktop.secrets',
      path,
      interface: `org.freedesktop.${method.slice(0, dot)}`,
      member: method.slice(dot + 1),
      signature,
      body,
    });
    return (await Promise.race([bus.call(message), broken]))?.body ?? [];
  }

  try {
    const [keyring] = await call(ROOT, 'Secret.Service.ReadAlias', 's', 'default');
    if (typeof keyring === 'string' && keyring !== NO_OBJECT) {
      const property = ['org.freedesktop.Secret.Collection', 'Locked'];
      const [locked] = await call(keyring, 'DBus.Properties.Get', 'ss', ...property);
      if ((locked as Variant<boolean>).value) return true;
    }
    // An entry stays where it was saved when the user makes another keyring the default.
    const [, lockedEntries] = await call(ROOT, 'Secret.Service.SearchItems', 'a{ss}', { service });
    return (lockedEntries as string[]).length > 0;
  } finally {
    bus.disconnect();
  }
}
