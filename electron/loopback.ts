import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type BirpcReturn, createBirpc } from 'birpc';
import { type WebSocket, WebSocketServer } from 'ws';
import { setLocale } from '../engine/locale/catalogue';
import { type RunningService, startService } from '../engine/node/service/host';
import { systemLocale } from '../engine/node/system-locale';
import type { HostFunctions, WindowFunctions } from './bridge';
import { hostFunctions } from './host-functions';
import { messages } from './messages';
import { PLAIN_TEXT, windowFile } from './window-files';

export interface ServeOptions {
  readonly folder?: string;
  /** Default: any free port. */
  readonly port?: number;
  readonly dataFolder?: string;
}

export interface Serving {
  /** Its first path segment is this launch's token. */
  readonly url: string;
  close(): Promise<void>;
}

type Page = BirpcReturn<WindowFunctions, HostFunctions>;

const ADDRESS = '127.0.0.1';

/** The file that a request names, if its token, Host and Origin are ours. */
function admittedName(request: IncomingMessage, port: number, token: string): string | undefined {
  const { host, origin } = request.headers;
  if (host !== `${ADDRESS}:${port}` && host !== `localhost:${port}`) return undefined;
  if (origin !== undefined && origin !== `http://${host}`) return undefined;
  const [path = ''] = (request.url ?? '').split('?');
  const wanted = Buffer.from(`/${token}/`);
  const given = Buffer.from(path.slice(0, wanted.length));
  if (given.length !== wanted.length || !timingSafeEqual(given, wanted)) return undefined;
  return path.slice(wanted.length);
}

function connectPage(socket: WebSocket, service: RunningService): Page {
  const refuse = (): void => socket.close(1007, 'Not a call.');
  socket.on('error', () => socket.terminate());
  return createBirpc<WindowFunctions, HostFunctions>(hostFunctions(service), {
    post: (message) => socket.send(message),
    on: (receive) => socket.on('message', (data) => Promise.resolve(receive(String(data))).catch(refuse)),
    serialize: JSON.stringify,
    deserialize: JSON.parse,
    eventNames: ['event'],
  });
}

/** Serves the workbench to browsers on this machine. */
export async function serve({ folder, port: wanted = 0, dataFolder }: ServeOptions = {}): Promise<Serving> {
  setLocale(systemLocale());
  const token = randomBytes(24).toString('base64url');
  const server = createServer();
  await once(server.listen(wanted, ADDRESS), 'listening');
  const { port } = server.address() as AddressInfo;

  const pages = new Set<Page>();
  const broadcast: WindowFunctions['event'] = (name, args) => {
    for (const page of pages) page.event(name, args);
  };
  const service = startService({ folder, dataFolder, onChanged: (state) => broadcast('changed', [state]) });

  server.on('request', async (request, response) => {
    const name = admittedName(request, port, token);
    if (name === undefined) return response.writeHead(403, PLAIN_TEXT).end(messages.refusal);
    if (request.method !== 'GET') return response.writeHead(405, { allow: 'GET' }).end();
    const { status, headers, body } = await windowFile(name, `ws://${request.headers.host}`);
    return response.writeHead(status, headers).end(body);
  });

  const sockets = new WebSocketServer({ noServer: true });
  server.on('upgrade', (request, stream, head) => {
    stream.on('error', () => stream.destroy());
    // A browser always names the page that opens a socket.
    if (request.headers.origin === undefined || admittedName(request, port, token) !== 'socket') {
      stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
      return;
    }
    sockets.handleUpgrade(request, stream, head, (socket) => {
      const page = connectPage(socket, service);
      pages.add(page);
      socket.on('close', () => pages.delete(page));
    });
  });

  return {
    url: `http://${ADDRESS}:${port}/${token}/`,
    async close() {
      for (const socket of sockets.clients) socket.terminate();
      server.close();
      server.closeAllConnections();
      await service.close();
    },
  };
}
