import type { Failure } from '../../../core/forge-error.js';
import { clip, listOf } from '../../../support/words.js';
import type { Reply, ReplyHeaders, Silence } from './transport.js';
import {
  knownWording,
  type Messages,
  PERSONAL_TOKEN,
  PRIMARY_LIMIT,
  SECONDARY_LIMIT,
  says,
} from './wordings.js';

/** As a workflow's `permissions` block spells it. */
export type Permission =
  `${'actions' | 'checks' | 'contents' | 'issues' | 'pull-requests' | 'statuses'}: ${'read' | 'write'}`;

interface ErrorBody {
  readonly message?: string;
  readonly errors?: readonly (
    | string
    | { message?: string; code?: string; field?: string; type?: string }
  )[];
}

const TRY_LATER = 'Run it again later. If it keeps failing, look at the status of GitHub.';

/** GraphQL answers 200 and names the failure in the body. */
const GRAPHQL_STATUS: Readonly<Record<string, number>> = {
  RATE_LIMITED: 429,
  FORBIDDEN: 403,
  INSUFFICIENT_SCOPES: 403,
  NOT_FOUND: 404,
  SERVICE_UNAVAILABLE: 503,
};

function bodyOf({ data }: Reply): ErrorBody {
  return typeof data === 'object' && data !== null ? data : {};
}

function statusOf(reply: Reply): number {
  const [first] = bodyOf(reply).errors ?? [];
  if (reply.status >= 300 || typeof first !== 'object') return reply.status;
  const crashed = first.message?.startsWith('Something went wrong');
  return GRAPHQL_STATUS[first.type ?? ''] ?? (crashed ? 502 : 422);
}

function messagesOf(reply: Reply): Messages {
  const { message, errors } = bodyOf(reply);
  const details = (Array.isArray(errors) ? errors : []).map((error) =>
    typeof error === 'string' ? error : (error.message ?? `${error.field} ${error.code}`),
  );
  return details.length > 0 ? details : [message || `HTTP ${reply.status}`];
}

function wordsOf(messages: Messages): string {
  return clip(messages.join('; ').replace(/\s+/g, ' ').replace(/\.$/, ''), 300);
}

function retryAfterOf(headers: ReplyHeaders): number | undefined {
  // The runner's clock may be off, so times are measured against GitHub's own.
  const now = Date.parse(String(headers.date)) || Date.now();
  const after = headers['retry-after'];
  const exhausted = String(headers['x-ratelimit-remaining']) === '0';
  const waits = [
    Number(after) * 1000,
    Date.parse(String(after)) - now,
    exhausted ? Number(headers['x-ratelimit-reset']) * 1000 - now + 1000 : Number.NaN,
  ];
  const wait = waits.find(Number.isFinite);
  return wait === undefined ? undefined : Math.max(wait, 0);
}

function rateLimit(messages: Messages, retryAfter: number | undefined): Failure {
  const limit = says(messages, SECONDARY_LIMIT) ? 'secondary rate limit' : 'rate limit';
  const when = retryAfter ? `in ${Math.ceil(retryAfter / 60_000)} min` : 'in a few minutes';
  return {
    kind: 'rate-limit',
    reason: `the token has reached GitHub's ${limit}.`,
    fix: `Run it again ${when}. If this happens often, pass a GitHub App token, which has a limit of its own.`,
    retryAfter,
  };
}

function denied(messages: Messages, needs: readonly Permission[]): Failure {
  const names = listOf(needs.map((permission) => `"${permission}"`));
  return {
    kind: 'permission',
    reason: `the token is not allowed to (${wordsOf(messages)}).`,
    fix: says(messages, PERSONAL_TOKEN)
      ? `Give the personal access token ${names} on this repository.`
      : `Add ${names} to the permissions of the workflow, or of the app whose token it uses.`,
  };
}

function byStatus(status: number, messages: Messages, needs: readonly Permission[]): Failure {
  const words = wordsOf(messages);
  if (status === 401) {
    const fix = 'Pass a token that has not expired and belongs to this GitHub server.';
    return { kind: 'bad-token', reason: `GitHub does not accept the token (${words}).`, fix };
  }
  if (status === 403) return denied(messages, needs);
  if (status === 404 || status === 410) {
    const fix = `Check that it exists and that the token can see it. ${denied(messages, needs).fix}`;
    return { kind: 'not-found', reason: `GitHub cannot find it (${words}).`, fix };
  }
  return { kind: 'invalid', reason: `${words}.`, fix: 'Change what GitHub objects to.' };
}

function unanswered({ problem }: Silence): Failure {
  const reason = `the request to GitHub failed (${problem}).`;
  // The cause may name a host, as in "getaddrinfo ENOTFOUND certificate.example.com".
  if (/^(?!\w+ E[A-Z_]+ ).*\bcertificate/i.test(problem)) {
    const fix = "Set NODE_EXTRA_CA_CERTS to a file that holds the server's or proxy's CA.";
    return { kind: 'network', reason, fix };
  }
  const proxy = 'Behind a proxy, check https_proxy and no_proxy.';
  if (/^Proxy response \(4/.test(problem)) return { kind: 'network', reason, fix: proxy };
  return { kind: 'unavailable', reason, fix: `${TRY_LATER} ${proxy}` };
}

/** What went wrong with an attempt, if anything did. */
export function diagnose(
  answer: Reply | Silence,
  needs: readonly Permission[],
): Failure | undefined {
  if ('problem' in answer) return unanswered(answer);
  const status = statusOf(answer);
  if (status < 300) return undefined;
  const messages = messagesOf(answer);
  const retryAfter = retryAfterOf(answer.headers);
  if (status >= 500 || status === 408) {
    const reason = `GitHub is failing (HTTP ${status}).`;
    return { kind: 'unavailable', reason, fix: TRY_LATER, retryAfter };
  }
  const limited =
    retryAfter !== undefined || says(messages, PRIMARY_LIMIT) || says(messages, SECONDARY_LIMIT);
  if (status === 429 || (status === 403 && limited)) return rateLimit(messages, retryAfter);
  const known = knownWording(messages);
  if (known) return { kind: known.kind, reason: `${wordsOf(messages)}.`, fix: known.fix };
  return byStatus(status, messages, needs);
}
