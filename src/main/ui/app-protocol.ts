import { protocol, type Session } from 'electron';
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { logAndReturn } from '../../shared/log';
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

/** No dots before the extension and no escapes, so a path cannot leave the renderer's folder. */
const PLAIN_PATH = /^(\/[\w-]+)+\.\w+$/;

/** Must run before the app is ready. */
export function registerAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true } },
  ]);
}

async function respond({ url }: Request): Promise<Response> {
  const path = url.startsWith(`${APP_ORIGIN}/`) ? url.slice(APP_ORIGIN.length) : '';
  const contentType = PLAIN_PATH.test(path) && CONTENT_TYPES.get(extname(path));
  if (!contentType) return new Response(null, { status: 404 });
  const file = await readFile(builtPath('renderer', path)).catch(
    logAndReturn('window.file-unreadable', null),
  );
  if (!file) return new Response(null, { status: 404 });
  const headers = {
    'Content-Type': `${contentType}; charset=utf-8`,
    'Content-Security-Policy': CONTENT_SECURITY_POLICY,
    'X-Content-Type-Options': 'nosniff',
  };
  return new Response(file, { headers });
}

/** Serves the built pages to this session, under `APP_ORIGIN`. */
export function serveApp(session: Session): void {
  session.protocol.handle(SCHEME, respond);
}
