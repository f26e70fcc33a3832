import { createServer, request as forward } from 'node:http';
import { connect } from 'node:net';
import { listen } from './server.js';
import type { StandIn } from './stand-in.js';

/** Loopback by name, but not a name for which clients skip their proxy. */
export const PROXIED_HOST = 'github.localhost';

/** An HTTP proxy that leads to the stand-in and nowhere else. */
export async function proxyTo({ port }: StandIn, credentials?: string) {
  const target = { host: '127.0.0.1', port };
  const expected = credentials && `Basic ${btoa(credentials)}`;
  /** `CONNECT` for each tunnel, as the API client makes them, and the method of each plain request. */
  const seen: string[] = [];
  const server = createServer((request, response) => {
    const { method = 'GET', headers, url = '' } = request;
    if (headers['proxy-authorization'] !== expected) {
      return void response.writeHead(407, { 'proxy-authenticate': 'Basic' }).end();
    }
    seen.push(method);
    const { pathname, search } = new URL(url);
    const onward = forward({ ...target, method, headers, path: pathname + search }, (answer) => {
      answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers));
    });
    request.pipe(onward.on('error', () => response.destroy()));
  });
  server.on('connect', ({ headers }, client) => {
    if (headers['proxy-authorization'] !== expected) {
      return void client.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n');
    }
    seen.push('CONNECT');
    const upstream = connect(target, () => {
      client.write('HTTP/1.1 200 Connection established\r\n\r\n');
      client.pipe(upstream).pipe(client);
    });
    upstream.on('error', () => client.destroy());
    client.on('error', () => upstream.destroy());
  });
  return { address: `127.0.0.1:${await listen(server)}`, seen };
}
