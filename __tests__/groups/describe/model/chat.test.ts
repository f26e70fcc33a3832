import { once } from 'node:events';
import { connect } from 'node:net';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { complete, routeOf } from '../../../../src/groups/describe/model/chat.js';
import { requireKey } from '../../../../src/groups/describe/model/summary.js';
import { createRedactor } from '../../../../src/groups/secrets/redactor.js';
import {
  type Answer,
  completionOf,
  errorOf,
  modelStandIn,
  replying,
} from '../../../stand-in/model.js';

const KEY = 'short';

function call({ url }: { url: string }, timeLimit?: number) {
  const endpoint = { url, name: 'small' };
  return complete('Why?', { endpoint, key: KEY, redactor: createRedactor(), timeLimit });
}

it('sends the key as a bearer token, and gives what the model wrote', async () => {
  const model = await modelStandIn('It waits.');

  expect(await call(model)).toBe('It waits.');
  expect(model.requests).toMatchObject([
    {
      url: '/v1/chat/completions',
      headers: { authorization: `Bearer ${KEY}`, 'content-length': expect.any(String) },
      body: { model: 'small', messages: [{ role: 'system' }, { role: 'user', content: 'Why?' }] },
    },
  ]);
});

it.each([
  ['http://localhost/v1/', 'http://localhost/v1/chat/completions'],
  ['http://localhost', 'http://localhost/chat/completions'],
  ['http://localhost/v1/chat/completions', 'http://localhost/v1/chat/completions'],
  ['http://localhost/a?api-version=1', 'http://localhost/a/chat/completions?api-version=1'],
])('posts for %s to %s', (url, route) => {
  expect(routeOf({ url, name: 'small' }).href).toBe(route);
});

it.each([
  completionOf(null),
  completionOf('It wai', 'length'),
  completionOf('It', 'content_filter'),
])('gives nothing for a refusal or an unfinished answer: %#', async (completion) => {
  expect(await call(await modelStandIn(replying(200, completion)))).toBe('');
});

it.each<[string, Answer, string, string]>([
  ['a wrong key', replying(401, errorOf('Wrong key: sh**t')), 'answered 401.', 'model-key'],
  ['an echo of the key', replying(400, errorOf(`Bad ${KEY}`)), 'answered 400.', 'the name'],
  ['a wrong name', replying(404, errorOf('No such\nmodel')), '404: "No such model".', 'the name'],
  ['a rate limit', replying(429, { error: 'Slow down' }), '429: "Slow down".', 'later'],
  ['a web page', (response) => response.end('<html>'), 'not a chat completion', '/v1'],
  ['no choice', replying(200, { choices: [] }), 'not a chat completion', '/v1'],
  ['an endless answer', replying(200, 'a'.repeat(2 ** 21)), 'larger than 1 MiB', 'is up'],
  ['a lost connection', (response) => response.destroy(), 'failed: socket hang up', 'is up'],
])('names the cause and the fix for %s', async (_, answer, message, fix) => {
  await expect(call(await modelStandIn(answer))).rejects.toMatchObject({
    message: expect.stringContaining(message),
    fix: expect.stringContaining(fix),
  });
});

it.each<[string, Answer]>([
  ['says nothing', () => undefined],
  ['stops halfway', (response) => response.write('{')],
])('gives up on a server that %s', async (_, answer) => {
  await expect(call(await modelStandIn(answer), 100)).rejects.toThrow('no answer within 0.1 s');
});

it.each([301, 302, 307, 308])('follows no %i', async (status) => {
  const other = await modelStandIn('It waits.');
  const model = await modelStandIn(
    replying(status, {}, { location: `${other.url}/chat/completions` }),
  );

  await expect(call(model)).rejects.toMatchObject({ fix: expect.stringContaining('No redirect') });
  expect(other.requests).toEqual([]);
});

describe('behind a proxy', () => {
  afterEach(() => vi.unstubAllEnvs());

  /** Loopback, written so that it does not bypass the proxy. */
  async function proxied() {
    const [model, proxy] = [await modelStandIn('It waits.'), await modelStandIn('')];
    for (const name of ['no_proxy', 'NO_PROXY']) vi.stubEnv(name, '');
    vi.stubEnv('http_proxy', `http://${proxy.host}`);
    const tunnel = once(proxy.server, 'connect');
    return { model, tunnel, url: model.url.replace('127.0.0.1', '[::ffff:127.0.0.1]') };
  }

  it('goes through it, and shows it no key', async () => {
    const { model, tunnel, url } = await proxied();
    const answer = call({ url });
    const [request, socket] = await tunnel;
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    socket.pipe(connect(Number(new URL(model.url).port), '127.0.0.1')).pipe(socket);

    expect(await answer).toBe('It waits.');
    expect(request.headers.authorization).toBeUndefined();
  });

  it('hangs up on one that stays silent', async () => {
    const { tunnel, url } = await proxied();
    const refused = expect(call({ url }, 300)).rejects.toThrow('no answer');
    const [, socket] = await tunnel;

    await Promise.all([refused, once(socket.resume(), 'end')]);
    socket.destroy();
  });
});

it('wants a key for any server but one on this machine', () => {
  const without = (url: string, key?: string) => () => requireKey({ url, name: 'small' }, key);

  expect(without('http://localhost:8080/v1')).not.toThrow();
  expect(without('https://llm.example.com/v1', 'none')).not.toThrow();
  expect(without('https://llm.example.com/v1')).toThrow('There is no key');
  expect(without('https://127.0.0.1.example.com/v1')).toThrow('There is no key');
  expect(without('http://localhost/v1', 'Bearer abc')).toThrow('white space');
});
