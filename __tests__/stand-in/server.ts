import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { answerCall, nameCall } from './api.js';
import { type Fault, faultyAnswer, Triggers } from './faults.js';
import { answerGit, nameGitCall } from './git-http.js';
import type { Answer } from './route.js';
import type { State } from './state.js';
import { ANYONE } from './tokens.js';

export interface LoggedRequest {
  /** Such as `GET /pulls/1`, `POST ~/graphql` or `GIT fetch`. */
  call: string;
  url: URL;
  /** The JSON that was sent. */
  body?: Record<string, unknown>;
  /** When it arrived, in milliseconds. */
  time: number;
  status?: number;
  /** The size of the answer. */
  bytes?: number;
}

/** Listens on a free port of loopback, without keeping the process alive. */
export async function listen(server: Server): Promise<number> {
  server.unref().on('connection', (socket) => socket.unref());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return (server.address() as AddressInfo).port;
}

function encode({ body = '' }: Answer): { type: string; bytes: Buffer } {
  if (typeof body === 'string' || body instanceof Buffer) {
    return { type: 'text/plain', bytes: Buffer.from(body) };
  }
  return { type: 'application/json; charset=utf-8', bytes: Buffer.from(JSON.stringify(body)) };
}

/** Puts a `State` on HTTP, logs each request, and lets a test get in its way. */
export class Gateway {
  readonly log: LoggedRequest[] = [];
  readonly faults = new Triggers<Fault>();
  readonly hooks = new Triggers<() => unknown>();
  readonly server = createServer((request, response) => {
    this.serve(request, response).catch((error) => {
      console.error('The stand-in failed:', error);
      response.destroy();
    });
  });
  private readonly state: State;

  constructor(state: State) {
    this.state = state;
  }

  private async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { state } = this;
    const url = new URL(request.url ?? '/', state.serverUrl);
    const input = await buffer(request);
    const gitCall = nameGitCall(state, url);
    const call = gitCall ?? nameCall(state, request.method ?? 'GET', url);
    const body = gitCall || input.length === 0 ? undefined : JSON.parse(input.toString());
    const entry: LoggedRequest = { call, url, body, time: Date.now() };
    this.log.push(entry);
    await this.hooks.take(call)?.();
    const fault = this.faults.take(call);
    if (fault === 'hang') return;
    if (fault === 'drop') return void response.destroy();
    const { authorization } = request.headers;
    const isPublicRead = authorization === undefined && call.startsWith('GET ~/repos/');
    const grant = isPublicRead ? ANYONE : state.tokens.find(authorization);
    const answer =
      faultyAnswer(fault) ??
      (gitCall
        ? await answerGit(state, request, url, input)
        : answerCall(state, { call, url, grant, body }));
    if (fault === 'lost-reply') return void response.destroy();
    const { type, bytes } = encode(answer);
    Object.assign(entry, { status: answer.status, bytes: bytes.length });
    const headers = { 'content-type': type, 'content-length': bytes.length, ...answer.headers };
    response.writeHead(answer.status, headers);
    if (fault === 'cut')
      response.write(bytes.subarray(0, bytes.length >> 1), () => response.destroy());
    else response.end(bytes);
  }
}
