import { createServer, type RequestListener } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, it, onTestFinished } from 'vitest';
import { directFetch } from '../../../../src/forges/github/http/direct-fetch.js';
import { listen } from '../../../stand-in/server.js';

/** Answers `/echo` with the request, and anything else as `otherwise` does. */
async function serve(otherwise?: RequestListener) {
  const server = createServer(async (request, response) => {
    if (request.url !== '/echo') return otherwise(request, response);
    const { method, headers } = request;
    response.end(
      JSON.stringify({ method, token: headers.authorization, body: await text(request) }),
    );
  });
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${await listen(server)}`;
}

const redirect = (status: number, location: string) => (_, response) =>
  response.writeHead(status, { location }).end();
const headers = { authorization: 'token t' };

it('repeats a write at the new address of a renamed repository', async () => {
  const api = await serve(redirect(307, '/echo'));
  const answer = await directFetch(`${api}/old`, { method: 'DELETE', headers, body: 'héllo' });

  expect(JSON.parse(await answer.text())).toEqual({
    method: 'DELETE',
    token: 'token t',
    body: 'héllo',
  });
});

it('does not take the token along to another server', async () => {
  const api = await serve(redirect(302, `${await serve()}/echo`));
  const answer = await directFetch(`${api}/log`, { method: 'GET', headers });

  expect(JSON.parse(await answer.text())).toEqual({ method: 'GET', body: '' });
});

it('gives up on a loop of redirects', async () => {
  const api = await serve(redirect(301, '/again'));

  await expect(directFetch(api, { method: 'GET', headers })).rejects.toThrow('too many redirects');
});

it('ends an answer that stalls when the signal fires', async () => {
  const api = await serve((_, response) => response.write('{'));
  const stop = new AbortController();
  const answer = await directFetch(api, { method: 'GET', headers, signal: stop.signal });
  const body = answer.text();
  stop.abort();

  await expect(body).rejects.toThrow();
});
