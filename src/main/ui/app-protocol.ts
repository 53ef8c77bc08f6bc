import { protocol, type ProtocolResponse, type Session } from 'electron';
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { builtPath } from '../desktop/paths';

const SCHEME = 'app';
export const APP_ORIGIN = `${SCHEME}://helper`;

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
].join('; ');

const CONTENT_TYPES = new Map([
  ['.html', 'text/html'],
  ['.js', 'text/javascript'],
  ['.css', 'text/css'],
  ['.woff2', 'font/woff2'],
  ['.svg', 'image/svg+xml'],
]);

/** No dots before the ending and no escapes, so a path cannot leave the renderer's folder. */
const PLAIN_PATH = /^(\/[\w-]+)+\.\w+$/;

/** Must run before the app is ready. */
export function registerAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true } },
  ]);
}

async function fileAt(url: string): Promise<ProtocolResponse> {
  const path = url.startsWith(`${APP_ORIGIN}/`) ? url.slice(APP_ORIGIN.length) : '';
  const mimeType = PLAIN_PATH.test(path) && CONTENT_TYPES.get(extname(path));
  const data = mimeType && (await readFile(builtPath('renderer', path)).catch(() => null));
  if (!mimeType || !data) return { statusCode: 404, data: Buffer.alloc(0) };
  const headers = {
    'Content-Security-Policy': CONTENT_SECURITY_POLICY,
    'X-Content-Type-Options': 'nosniff',
  };
  return { data, mimeType, charset: 'utf-8', headers };
}

export function serveApp(session: Session): void {
  // Its successor, protocol.handle, loads all of Node's HTTP client while the window waits.
  // eslint-disable-next-line @typescript-eslint/no-deprecated
  session.protocol.registerBufferProtocol(SCHEME, ({ url }, answer) => {
    void fileAt(url).then(answer);
  });
}
