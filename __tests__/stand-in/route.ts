import type { State } from './state.js';
import { allows, type Grant, isBot, type Permission } from './tokens.js';

export interface Answer {
  status: number;
  /** Sent as JSON, unless it is a string. */
  body?: unknown;
  headers?: Record<string, string>;
}

export interface Asked<Body = Record<string, unknown>> {
  state: State;
  grant: Grant;
  url: URL;
  /** What the route's `:name` and `*name` parts matched. */
  params: Record<string, string>;
  body: Body;
}

export interface Route {
  /** Such as `GET /pulls/:number`, from the repository; or `GET ~/user`, from the API's root. */
  call: string;
  /** Any one of these will do. */
  needs: Permission[];
  answer(asked: Asked<never>): Answer;
}

export function route<Body>(
  call: string,
  needs: Permission[],
  answer: (asked: Asked<Body>) => Answer,
): Route {
  return { call, needs, answer };
}

/** Thrown by a route to answer with an error. */
export class Refusal extends Error {
  readonly answer: Answer;

  constructor(status: number, message: string, errors?: unknown[]) {
    super(message);
    this.answer = { status, body: { message, errors, status: String(status) } };
  }
}

export function invalid(resource: string, error: Record<string, string>): Refusal {
  return new Refusal(422, 'Validation Failed', [{ resource, code: 'custom', ...error }]);
}

export function deniedText({ login }: Grant): string {
  return `Resource not accessible by ${isBot(login) ? 'integration' : 'personal access token'}`;
}

export function permitted({ state, grant }: Asked<unknown>, permission: Permission): boolean {
  return allows(grant, permission) || (permission.endsWith('read') && !state.settings.private);
}

export function found<T>(record: T | undefined): T {
  if (record === undefined) throw new Refusal(404, 'Not Found');
  return record;
}

export function checkLength(resource: string, fields: { title?: string; body?: string }): void {
  for (const [field, most] of [
    ['title', 256],
    ['body', 65_536],
  ] as const) {
    if ([...(fields[field] ?? '')].length <= most) continue;
    const message = `${field} is too long (maximum is ${most} characters)`;
    throw invalid(resource, { field, message });
  }
}

export function ok(body: unknown): Answer {
  return { status: 200, body };
}

export function created(body: unknown): Answer {
  return { status: 201, body };
}

/** One page: 30 entries by default, 100 at most. `field` names the list inside an object. */
export function paged({ url }: Asked<unknown>, items: unknown[], field?: string): Answer {
  const size = Math.min(Number(url.searchParams.get('per_page') ?? 30), 100);
  const page = Number(url.searchParams.get('page') ?? 1);
  const slice = items.slice((page - 1) * size, page * size);
  const next = new URL(url);
  next.searchParams.set('page', String(page + 1));
  return {
    ...ok(field ? { total_count: items.length, [field]: slice } : slice),
    headers: page * size < items.length ? { link: `<${next}>; rel="next"` } : {},
  };
}

/** By the `state` parameter of a list, newest first. */
export function inState<T extends { state: string; number: number }>(url: URL, records: T[]): T[] {
  const wanted = url.searchParams.get('state') ?? 'open';
  return records
    .filter(({ state }) => state !== 'deleted')
    .filter(({ state }) => wanted === 'all' || (state === 'open') === (wanted === 'open'))
    .sort((a, b) => b.number - a.number);
}
