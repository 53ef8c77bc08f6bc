import { app, session, type Session, type WebContents, type WebPreferences } from 'electron';
import { builtPath } from '../desktop/paths';
import { APP_ORIGIN, serveApp } from './app-protocol';

const OWN_PAGES = [`${APP_ORIGIN}/`, 'devtools://'];

/** Covers every session and page that will ever exist. Must run before the app is ready. */
export function hardenApp(): void {
  app.on('session-created', hardenSession);
  app.on('web-contents-created', (_event, contents) => hardenContents(contents));
  // By default Electron sends the user's first client certificate, with their name, to any server.
  app.on('select-client-certificate', (event, _contents, _url, _certificates, choose) => {
    event.preventDefault();
    choose();
  });
}

function hardenSession(created: Session): void {
  // An empty list also stops the dictionary download.
  created.setSpellCheckerLanguages([]);
  created.setSpellCheckerEnabled(false);
  created.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  created.setPermissionCheckHandler(() => false);
  created.setDevicePermissionHandler(() => false);
  created.on('will-download', (event) => event.preventDefault());
}

function hardenContents(contents: WebContents): void {
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
  contents.on('will-frame-navigate', (event) => event.preventDefault());
  contents.on('will-navigate', (event) => event.preventDefault());
  contents.on('will-attach-webview', (event) => event.preventDefault());
}

/** The windows' session lives in memory, so nothing typed can end up in a cache on disk. */
export function createWindowPreferences(): WebPreferences {
  const windows = session.fromPartition('windows', { cache: false });
  windows.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: !OWN_PAGES.some((start) => url.startsWith(start)) }),
  );
  serveApp(windows);
  return {
    session: windows,
    preload: builtPath('preload', 'index.cjs'),
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webviewTag: false,
    webgl: false,
    spellcheck: false,
    devTools: !app.isPackaged,
  };
}
