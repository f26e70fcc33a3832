// An OpenAI-compatible server on loopback. model/schema.test.ts holds it to the published schema.
import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

export interface ModelRequest {
  url: string;
  headers: IncomingHttpHeaders;
  body: { model: string; messages: { role: string; content: string }[] };
}

/** What the model says, or a handler that answers as it likes. */
export type Answer = string | ((response: ServerResponse) => void);

export function completionOf(content: string | null, finish_reason = 'stop') {
  const message = { role: 'assistant', content, refusal: null };
  return {
    id: 'chatcmpl-1',
    object: 'chat.completion',
    created: 1_700_000_000,
    model: 'small',
    choices: [{ index: 0, message, logprobs: null, finish_reason }],
  };
}

export function errorOf(message: string) {
  return { error: { message, type: 'invalid_request_error', param: null, code: null } };
}

export function replying(status: number, body: unknown, headers = {}) {
  return (response: ServerResponse) =>
    response
      .writeHead(status, { 'content-type': 'application/json', ...headers })
      .end(JSON.stringify(body));
}

/** It stops when the test ends. */
export async function modelStandIn(first: Answer) {
  const server = createServer(async (request, response) => {
    const { url = '', headers } = request;
    model.requests.push({ url, headers, body: JSON.parse((await text(request)) || '{}') });
    const { answer } = model;
    const reply = typeof answer === 'string' ? replying(200, completionOf(answer)) : answer;
    reply(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stop = () => {
    server.close();
    server.closeAllConnections();
  };
  onTestFinished(stop);
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const url = `http://${host}/v1`;
  const model = {
    answer: first,
    requests: [] as ModelRequest[],
    host,
    url,
    settings: `describe: { model: { url: "${url}", name: small } }\n`,
    server,
    stop,
  };
  return model;
}
