import { protocol, type Session } from 'electron';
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
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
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

export function serveApp(session: Session): void {
  session.protocol.handle(SCHEME, async ({ url }) => {
    const path = url.startsWith(`${APP_ORIGIN}/`) ? url.slice(APP_ORIGIN.length) : '';
    const type = PLAIN_PATH.test(path) && CONTENT_TYPES.get(extname(path));
    const body = type && (await readFile(builtPath('renderer', path)).catch(() => null));
    if (!type || !body) return new Response(null, { status: 404 });
    const headers = {
      'Content-Type': type,
      'Content-Security-Policy': CONTENT_SECURITY_POLICY,
      'X-Content-Type-Options': 'nosniff',
    };
    return new Response(body, { headers });
  });
}
