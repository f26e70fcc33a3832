import type { getOctokit } from '@actions/github';
import { messageOf } from '../../../support/errors.js';

export type ReplyHeaders = Readonly<Record<string, string | number | undefined>>;

export interface Request {
  /** A method and a URL template, such as `GET /repos/{owner}/{repo}`. */
  readonly route: string;
  /** Fills the template. What is left over becomes the query, or the body of a write. */
  readonly params?: Readonly<Record<string, unknown>>;
  /** Reads the answer as text instead of JSON, and keeps only this many characters of its end. */
  readonly tail?: number;
}

export interface Reply {
  readonly status: number;
  readonly headers: ReplyHeaders;
  readonly data: unknown;
}

/** No whole answer came. */
export interface Silence {
  readonly problem: string;
}

/** Makes one attempt, within the time limit. An error status is a reply like any other. */
export type Transport = (request: Request) => Promise<Reply | Silence>;

type Octokit = ReturnType<typeof getOctokit>;

async function loadOctokit(token: string, apiUrl: string): Promise<Octokit> {
  // @actions/github chooses its proxy as it loads, for the URL in this variable.
  process.env.GITHUB_API_URL = apiUrl;
  const [{ GitHub, getOctokitOptions }, { getProxyUrl }, { directFetch }] = await Promise.all([
    import('@actions/github/lib/utils'),
    import('@actions/http-client'),
    import('./direct-fetch.js'),
  ]);
  const direct = getProxyUrl(apiUrl) ? {} : { request: { fetch: directFetch } };
  const options = { baseUrl: apiUrl, userAgent: 'pr-ship', ...direct };
  // With no token, it reads what is public.
  return new GitHub(token ? getOctokitOptions(token, options) : options);
}

async function readTail(stream: AsyncIterable<Uint8Array> | null, length: number): Promise<string> {
  const decoder = new TextDecoder();
  let text = '';
  for await (const chunk of stream ?? []) {
    text = (text + decoder.decode(chunk, { stream: true })).slice(-length);
  }
  return text;
}

async function exchange(
  octokit: Octokit,
  { route, params, tail }: Request,
  signal: AbortSignal,
): Promise<Reply | Silence> {
  const request = { signal, parseSuccessResponseBody: tail === undefined };
  const reply = await octokit.request(route, { ...params, request });
  if (tail !== undefined) return { ...reply, data: await readTail(reply.data, tail) };
  // Octokit hands back a body that was cut short, or a proxy's own page, as text.
  if (reply.status !== 204 && typeof reply.data !== 'object') {
    signal.throwIfAborted();
    return { problem: 'the answer was cut short, or is not JSON' };
  }
  return reply;
}

/** fetch wraps what went wrong on the wire in several layers of "fetch failed". */
function rootCause(error: unknown): string {
  if (error instanceof AggregateError) return rootCause(error.errors[0]);
  return error instanceof Error && error.cause ? rootCause(error.cause) : messageOf(error);
}

export function createTransport(token: string, apiUrl: string, timeLimit: number): Transport {
  let loading: Promise<Octokit> | undefined;
  return async (request) => {
    loading ??= loadOctokit(token, apiUrl);
    const octokit = await loading;
    const signal = AbortSignal.timeout(timeLimit);
    try {
      return await exchange(octokit, request, signal);
    } catch (error) {
      if (signal.aborted) return { problem: `no answer within ${timeLimit / 1000} s` };
      return (error as { response?: Reply }).response ?? { problem: rootCause(error) };
    }
  };
}
