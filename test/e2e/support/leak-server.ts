import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer as createHttpServer, type RequestListener } from 'node:http';
import { createServer, type ServerOptions } from 'node:https';
import { connect, type AddressInfo, type Server } from 'node:net';
import { join } from 'node:path';
import type { App } from './app';

async function listen(server: Server): Promise<number> {
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return (server.address() as AddressInfo).port;
}

export function makeCertificate(folder: string): { key: string; cert: string } {
  const [key, cert] = [join(folder, 'test.key'), join(folder, 'test.crt')];
  const request = 'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=leaks.test'.split(' ');
  execFileSync('openssl', [...request, '-keyout', key, '-out', cert], { stdio: 'ignore' });
  return { key: readFileSync(key, 'utf8'), cert: readFileSync(cert, 'utf8') };
}

/** Gives the port of an https server on loopback. */
export function serve(options: ServerOptions, answer: RequestListener): Promise<number> {
  return listen(createServer(options, answer));
}

/** A proxy that notes every host asked for, and leads tunnels to one loopback port. */
export async function startProxy(asked: string[], port: number): Promise<Record<string, string>> {
  const proxy = createHttpServer((request, reply) => {
    asked.push(String(request.url));
    reply.destroy();
  });
  proxy.on('connect', (request, client) => {
    asked.push(String(request.url));
    const server = connect(port, '127.0.0.1').unref();
    for (const socket of [client, server]) socket.on('error', () => undefined);
    client.write('HTTP/1.1 200 OK\r\n\r\n');
    client.pipe(server).pipe(client);
  });
  const address = `http://127.0.0.1:${await listen(proxy)}`;
  return { http_proxy: address, https_proxy: address };
}

/** Does what installing the test certificate on the computer would do. */
export async function trust(app: App, cert: string): Promise<void> {
  await app.electron.evaluate(({ session }, cert) => {
    session
      .fromPartition('leak-check', { cache: false })
      .setCertificateVerifyProc(({ certificate }, answer) =>
        answer(certificate.data.trim() === cert.trim() ? 0 : -2),
      );
  }, cert);
}
