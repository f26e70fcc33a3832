import type { components } from '@octokit/openapi-types';
import { type FailureKind, ForgeError, failedWith } from '../../../core/forge-error.js';
import { diagnose, type Permission } from './diagnose.js';
import { createRetry, LIMITS, type Limits, type Retry } from './retry.js';
import { createTransport, type Reply, type Request, type Transport } from './transport.js';

/** GitHub's own form of a thing, from its published description of the API. */
export type Wire<Name extends keyof components['schemas']> = components['schemas'][Name];

export interface Connection {
  readonly token: string;
  readonly owner: string;
  readonly repo: string;
  /** `GITHUB_API_URL` by default. On GitHub Enterprise Server it ends in `/api/v3`. */
  readonly apiUrl?: string;
  /** The pull request in the payload of the event that started the job. */
  readonly eventPull?: Wire<'pull-request-simple'>;
  /** Told of each wait before a retry. */
  readonly progress?: (message: string) => void;
  readonly limits?: Partial<Limits>;
}

interface Purpose {
  /** Completes "Could not …". */
  readonly doing: string;
  readonly needs: readonly Permission[];
}

/** A request in which `{owner}` and `{repo}` are already known. */
interface Call extends Request, Purpose {}

const PAGE_SIZE = 100;
const MAX_PAGES = 100;

/** Calls GitHub for one repository, with retries. Every failure is a `ForgeError`. */
export class Api {
  readonly owner: string;
  readonly repo: string;
  readonly retry: Retry;
  readonly eventPull: Connection['eventPull'];
  readonly progress: (message: string) => void;
  private readonly transport: Transport;
  private readonly graphqlUrl: string;

  constructor({ token, owner, repo, apiUrl, progress = () => undefined, ...rest }: Connection) {
    const named = apiUrl || process.env.GITHUB_API_URL;
    const url = (named || 'https://api.github.com').replace(/\/$/, '');
    const limits = { ...LIMITS, ...rest.limits };
    this.owner = owner;
    this.repo = repo;
    this.eventPull = rest.eventPull;
    this.progress = progress;
    this.retry = createRetry(limits, progress);
    this.transport = createTransport(token, url, limits.request);
    this.graphqlUrl = `${url.replace(/\/v3$/, '')}/graphql`;
  }

  /** For a call that is safe to repeat. */
  send<T>(call: Call, alsoRetryOn?: readonly FailureKind[]): Promise<T> {
    return this.retry(() => this.once<T>(call), alsoRetryOn);
  }

  /** One attempt, for a caller that retries a larger step. */
  async once<T>(call: Call): Promise<T> {
    return (await this.attempt(call)).data as T;
  }

  /** For a POST that must not be made twice: after a lost reply, `find` looks for what it made. */
  create<T>(call: Call, find: () => Promise<T | undefined>): Promise<T> {
    let mayExist = false;
    return this.retry(async () => {
      const found = mayExist ? await find() : undefined;
      if (found) return found;
      try {
        return await this.once<T>(call);
      } catch (error) {
        mayExist ||= failedWith(error, 'unavailable');
        throw error;
      }
    });
  }

  /** Every page of a list. `field` names the list where GitHub wraps it in an object. */
  async all<T>(call: Call, field?: string): Promise<T[]> {
    const items: T[] = [];
    for (let page = 1; page <= MAX_PAGES; page++) {
      const params = { ...call.params, per_page: PAGE_SIZE, page };
      const { data, headers } = await this.retry(() => this.attempt({ ...call, params }));
      items.push(...((field ? (data as Record<string, unknown>)[field] : data) as T[]));
      if (!String(headers.link).includes('rel="next"')) return items;
    }
    throw new ForgeError(call.doing, {
      kind: 'invalid',
      reason: `there are more than ${MAX_PAGES * PAGE_SIZE} entries.`,
      fix: 'Switch off the rule or group that needs this list.',
    });
  }

  async graphql<T>(purpose: Purpose, query: string, variables: object): Promise<T> {
    const call = { ...purpose, route: `POST ${this.graphqlUrl}`, params: { query, variables } };
    return (await this.send<{ data: T }>(call)).data;
  }

  private async attempt(call: Call): Promise<Reply> {
    const home = call.route.includes('{owner}') ? { owner: this.owner, repo: this.repo } : {};
    const answer = await this.transport({ ...call, params: { ...home, ...call.params } });
    const failure = diagnose(answer, call.needs);
    if (failure) throw new ForgeError(call.doing, failure);
    return answer as Reply;
  }
}
