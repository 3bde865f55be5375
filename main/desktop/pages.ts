import { protocol, type Session } from 'electron';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { bundled } from './bundled.ts';

const SCHEME = 'winnow';
const ROOT = `${SCHEME}://app/`;
export const START_PAGE = `${ROOT}index.html`;

/** Plain names only: with no `..`, `%` or backslash, a path cannot leave the folder. */
const FILE_PATH = /^(?:assets\/)?[\w-]+(?:\.[\w-]+)+$/;

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

const HEADERS = {
  'Content-Security-Policy': [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self'",
    "font-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
    "trusted-types 'none'",
  ].join('; '),
  'X-Content-Type-Options': 'nosniff',
  'X-DNS-Prefetch-Control': 'off',
  'Cache-Control': 'no-store',
};

export function isOwnPage(url: string): boolean {
  return url.startsWith(ROOT);
}

/** Must run before Electron is ready. */
export function registerPageScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true } },
  ]);
}

const notFound = () => new Response(null, { status: 404, headers: HEADERS });

export function servePages(session: Session): void {
  session.protocol.handle('file', notFound);
  session.protocol.handle(SCHEME, async ({ url }) => {
    const path = new URL(url).pathname.slice(1);
    const type = isOwnPage(url) && FILE_PATH.test(path) && MEDIA_TYPES[extname(path)];
    const body = type && (await readFile(join(bundled('renderer'), path)).catch(() => null));
    if (!body) return notFound();
    return new Response(body, { headers: { ...HEADERS, 'Content-Type': type } });
  });
}
