import type { IncomingMessage } from 'node:http';
import { arrayBuffer, text } from 'node:stream/consumers';

interface Init {
  readonly method: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body?: string;
  readonly signal?: AbortSignal;
}

/** As much of a `Response` as Octokit reads. */
interface Answer {
  readonly url: string;
  readonly status: number;
  readonly statusText: string;
  readonly headers: ReadonlyMap<string, string>;
  readonly body: AsyncIterable<Uint8Array>;
  text(): Promise<string>;
  arrayBuffer(): Promise<ArrayBuffer>;
}

/** A renamed repository answers with these, and so does a job's log. */
const REDIRECTS = [301, 302, 307, 308];
const MOST_REDIRECTS = 5;

async function send(url: URL, { method, headers, body, signal }: Init): Promise<IncomingMessage> {
  const { request } = await (url.protocol === 'http:' ? import('node:http') : import('node:https'));
  const length = body === undefined ? {} : { 'content-length': Buffer.byteLength(body) };
  return new Promise((resolve, reject) => {
    request(url, { method, headers: { ...headers, ...length }, signal }, resolve)
      .on('error', reject)
      .end(body);
  });
}

function answerOf(url: URL, message: IncomingMessage): Answer {
  const headers = Object.entries(message.headers).map(
    ([name, value]) => [name, `${value}`] as const,
  );
  return {
    url: url.href,
    status: message.statusCode ?? 0,
    statusText: message.statusMessage ?? '',
    headers: new Map(headers),
    body: message,
    text: () => text(message),
    arrayBuffer: () => arrayBuffer(message),
  };
}

/**
 * A `fetch` for Octokit, where no proxy is in the way. The standard one is built on undici, whose
 * start costs more than all the requests of a usual run.
 */
export async function directFetch(address: string, init: Init, hops = 0): Promise<Answer> {
  const url = new URL(address);
  const message = await send(url, init);
  const { location } = message.headers;
  if (!location || !REDIRECTS.includes(message.statusCode ?? 0)) {
    // Nothing will read these, and an unread answer holds its connection open.
    if (message.statusCode === 204 || message.statusCode === 205) message.resume();
    return answerOf(url, message);
  }
  message.resume();
  if (hops === MOST_REDIRECTS) throw new Error('too many redirects');
  const next = new URL(location, url);
  // The token is for the API alone, not for the storage that holds a log.
  const { authorization: _token, ...anonymous } = init.headers;
  const headers = next.origin === url.origin ? init.headers : anonymous;
  return directFetch(next.href, { ...init, headers }, hops + 1);
}
