import { ipcMain, type IpcMainInvokeEvent } from 'electron';
import { REQUESTS, type Channel, type Reply, type Request } from '../../shared/ipc';
import { log, logError, statusOf } from '../../shared/log';
import type { AppWindow } from '../ui/app-window';

type Answer<C extends Channel> =
  Reply<C> extends undefined ? unknown : Reply<C> | Promise<Reply<C>>;

export type Handlers = {
  [C in Channel]: (request: Request<C>, from: AppWindow) => Answer<C>;
};

/** The handlers for one group of channels in `REQUESTS`. */
export type HandlersOf<Requests> = Pick<Handlers, keyof Requests & Channel>;

export interface Caller {
  window: AppWindow;
  mayAsk: (channel: Channel) => boolean;
}

/** Every message is checked for its sender and its shape before a handler sees it. */
export function routeRequests(handlers: Handlers, callers: Caller[]): void {
  for (const channel of Object.keys(REQUESTS) as Channel[]) {
    const handle = handlers[channel] as (request: unknown, from: AppWindow) => unknown;
    ipcMain.handle(channel, async (event, payload: unknown) => {
      const caller = callers.find(({ window }) => isFrom(event, window));
      if (!caller?.mayAsk(channel)) refuse(`${channel}: refused for this sender`);
      const request = REQUESTS[channel].safeParse(payload);
      if (!request.success) refuse(`${channel}: malformed request`);
      try {
        return await handle(request.data, caller.window);
      } catch (error) {
        logError('app.request-failed', error);
        // Electron prints what a handler throws, and a library's message may quote its input.
        // eslint-disable-next-line preserve-caught-error
        throw new Error(`${channel}: failed with ${statusOf(error)}`);
      }
    });
  }
}

function refuse(reason: string): never {
  log('app.request-refused');
  throw new Error(reason);
}

function isFrom({ sender, senderFrame }: IpcMainInvokeEvent, { window, url }: AppWindow): boolean {
  if (sender !== window?.webContents) return false;
  return senderFrame !== null && senderFrame.parent === null && senderFrame.url === url;
}
