// One call of the chat completions API, with only the fields that every server of it knows.

import * as z from 'zod/mini';
import type { Endpoint } from '../../../core/model.js';
import type { Redactor } from '../../../core/redactor.js';
import { messageOf, UserError } from '../../../support/errors.js';
import { clip } from '../../../support/words.js';
import { post, type Reply } from './http.js';
import { INSTRUCTIONS } from './question.js';

const TIME_LIMIT = 60_000;
/** A reasoning model spends most of these before it writes. */
const MOST_TOKENS = 2048;
export const KEY_NAMES = 'the model-key input, or PR_SHIP_MODEL_KEY for the CLI';

const choice = z.object({
  finish_reason: z.nullish(z.string()),
  message: z.object({ content: z.nullish(z.string()) }),
});
const completion = z.object({ choices: z.tuple([choice], z.unknown()) });
const failure = z.object({ error: z.union([z.string(), z.object({ message: z.string() })]) });

export interface Call {
  readonly endpoint: Endpoint;
  readonly key: string | undefined;
  readonly redactor: Redactor;
  readonly timeLimit?: number;
}

/** The config may give the API's root or the route itself. A query stays, as Azure needs. */
export function routeOf({ url }: Endpoint): URL {
  const route = new URL(url);
  route.pathname = route.pathname.replace(/(?:\/chat\/completions)?\/*$/, '/chat/completions');
  return route;
}

function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function fixFor(status: number): string {
  if (status === 401 || status === 403) return `Check the key: ${KEY_NAMES}.`;
  if (status >= 300 && status < 400)
    return 'No redirect is followed. Put the final address in describe.model.url.';
  if (status === 429 || status >= 500) return 'Run it again later.';
  return 'Check describe.model: the url, which often ends in /v1, and the name.';
}

function refusal({ status, text }: Reply, { endpoint, key, redactor }: Call): UserError {
  const { error = '' } = failure.safeParse(jsonOf(text)).data ?? {};
  const said = typeof error === 'string' ? error : error.message;
  // Servers quote a wrong key back, whole or with its middle starred out.
  const isAboutKey = status === 401 || status === 403 || (key !== undefined && said.includes(key));
  const reason = isAboutKey ? '' : clip(redactor.redact(said).replace(/\s+/g, ' ').trim(), 200);
  const message = `${routeOf(endpoint).host} answered ${status}${reason ? `: "${reason}"` : ''}.`;
  return new UserError(message, fixFor(status));
}

async function exchange(question: string, call: Call): Promise<Reply> {
  const { endpoint, key, timeLimit = TIME_LIMIT } = call;
  const route = routeOf(endpoint);
  const headers = {
    'content-type': 'application/json',
    'user-agent': 'pr-ship',
    ...(key && { authorization: `Bearer ${key}` }),
  };
  const messages = [
    { role: 'system', content: INSTRUCTIONS },
    { role: 'user', content: question },
  ];
  const body = { model: endpoint.name, messages, max_completion_tokens: MOST_TOKENS };
  const signal = AbortSignal.timeout(timeLimit);
  try {
    return await post(route, headers, JSON.stringify(body), signal);
  } catch (error) {
    const cause = error instanceof AggregateError ? error.errors[0] : error;
    throw new UserError(
      signal.aborted
        ? `${route.host} gave no answer within ${timeLimit / 1000} s.`
        : `The request to ${route.host} failed: ${messageOf(cause)}.`,
      'Check that the server at describe.model.url is up and can be reached, then run it again.',
    );
  }
}

/** What the model wrote: nothing if it refused or did not finish. Throws if no model answered. */
export async function complete(question: string, call: Call): Promise<string> {
  const reply = await exchange(question, call);
  if (reply.status !== 200) throw refusal(reply, call);
  const [first] = completion.safeParse(jsonOf(reply.text)).data?.choices ?? [];
  if (!first) {
    throw new UserError(
      `The answer of ${routeOf(call.endpoint).host} is not a chat completion.`,
      'Give describe.model.url the root of an OpenAI-compatible API, which often ends in /v1.',
    );
  }
  const isCut = first.finish_reason === 'length' || first.finish_reason === 'content_filter';
  return isCut ? '' : (first.message.content ?? '');
}
