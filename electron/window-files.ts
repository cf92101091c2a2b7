import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { PACKAGE_FOLDER } from '../engine/node/installation';
import { messages } from './messages';

export const WINDOW_FOLDER: string = join(PACKAGE_FOLDER, 'dist', 'window');

const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.ttf', 'font/ttf'],
  ['.woff2', 'font/woff2'],
]);

export const PLAIN_TEXT = { 'content-type': 'text/plain; charset=utf-8' };

/** The bundle is one flat folder, so a name with a separator is never one of its files. */
const FILE_NAME = /^\w[\w.-]*$/;

export interface Served {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body: Uint8Array<ArrayBuffer> | string;
}

function contentSecurityPolicy(socket: string): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    // Monaco writes its theme into a style element.
    "style-src 'self' 'unsafe-inline'",
    "font-src 'self'",
    "img-src 'self' data:",
    "worker-src 'self'",
    `connect-src ${socket}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

/** A file of the bundled window. `socket` is the one address that the page may connect to. */
export async function windowFile(name: string, socket = "'none'"): Promise<Served> {
  const file = name || 'index.html';
  const type = FILE_NAME.test(file) ? TYPES.get(extname(file)) : undefined;
  const body = type && (await readFile(join(WINDOW_FOLDER, file)).catch(() => undefined));
  if (!type || !body) return { status: 404, headers: PLAIN_TEXT, body: messages.notFound };
  const headers = {
    'content-type': type,
    'content-security-policy': contentSecurityPolicy(socket),
    'x-content-type-options': 'nosniff',
    'referrer-policy': 'no-referrer',
    'cross-origin-resource-policy': 'same-origin',
  };
  return { status: 200, headers, body };
}
