import type { Agent, IncomingMessage } from 'node:http';
import { HttpClient } from '@actions/http-client';
import { bytesWithin } from '../../../support/bounded.js';

const MOST_BYTES = 1024 * 1024;

export interface Reply {
  readonly status: number;
  readonly text: string;
}

/** It obeys `https_proxy` and `no_proxy`, as the calls to the forge do. */
function agentFor(url: URL, signal: AbortSignal): Agent {
  const agent: Agent & { proxyOptions?: object } = new HttpClient().getAgent(url.href);
  // The tunnel is a request of its own, which would outlast ours.
  if (agent.proxyOptions) Object.assign(agent.proxyOptions, { signal });
  return agent;
}

/** One request, to that address alone: a redirect is a reply like any other. */
export async function post(
  url: URL,
  headers: Readonly<Record<string, string>>,
  body: string,
  signal: AbortSignal,
): Promise<Reply> {
  const { request } = await (url.protocol === 'http:' ? import('node:http') : import('node:https'));
  const options = { method: 'POST', headers, signal, agent: agentFor(url, signal) };
  const message = await new Promise<IncomingMessage>((resolve, reject) => {
    request(url, options, resolve).on('error', reject).end(body);
  });
  const bytes = await bytesWithin(MOST_BYTES, message);
  if (!bytes) throw new Error('the answer is larger than 1 MiB');
  return { status: message.statusCode ?? 0, text: bytes.toString() };
}
