import type { Answer } from './route.js';

export type Fault =
  /** An error status with a plain message. */
  | number
  /** The connection closes before the request is served. */
  | 'drop'
  /** The request is served, but the connection closes instead of the reply. */
  | 'lost-reply'
  /** The request is served, but the connection closes halfway through the reply. */
  | 'cut'
  | 'hang'
  /** Both lift after a second. */
  | 'rate-limit'
  | 'secondary-rate-limit'
  | Answer;

/** A whole call as the log names it, such as `PATCH /pulls/1`, or a pattern. */
export type Match = string | RegExp;

export function primaryLimit(seconds: number): Answer {
  const reset = String(Math.floor(Date.now() / 1000) + seconds);
  return {
    status: 403,
    body: { message: 'API rate limit exceeded for installation ID 1.' },
    headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': reset },
  };
}

export function faultyAnswer(fault: Fault | undefined): Answer | undefined {
  if (typeof fault === 'number') return { status: fault, body: { message: 'Server Error' } };
  if (fault === 'rate-limit') return primaryLimit(1);
  if (fault === 'secondary-rate-limit') {
    const message =
      'You have exceeded a secondary rate limit. Please wait a few minutes before you try again.';
    return { status: 403, body: { message }, headers: { 'retry-after': '1' } };
  }
  return typeof fault === 'object' ? fault : undefined;
}

/** Things that wait for a matching call, each for a number of times. */
export class Triggers<T> {
  private readonly waiting: { match: Match; value: T; times: number }[] = [];

  add(match: Match, value: T, times: number): void {
    this.waiting.push({ match, value, times });
  }

  take(call: string): T | undefined {
    const trigger = this.waiting.find(
      ({ match, times }) =>
        times > 0 && (typeof match === 'string' ? match === call : match.test(call)),
    );
    if (trigger) trigger.times--;
    return trigger?.value;
  }
}
