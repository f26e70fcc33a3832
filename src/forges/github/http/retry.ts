import { setTimeout as sleep } from 'node:timers/promises';
import { type FailureKind, type ForgeError, failedWith } from '../../../core/forge-error.js';

/** In milliseconds, but for `attempts`. */
export interface Limits {
  /** For one request, its answer included. GitHub itself gives up on a request after 10 s. */
  readonly request: number;
  readonly attempts: number;
  /** The first pause after a fault. Each further one is twice as long. */
  readonly pause: number;
  /** For one call with all its waits. A limit that lifts later than this fails at once. */
  readonly call: number;
}

export const LIMITS: Limits = { request: 15_000, attempts: 4, pause: 500, call: 200_000 };

/** What GitHub asks for when a rate limit does not say how long it lasts. */
const RATE_LIMIT_PAUSE = 60_000;

/** Repeats `attempt` while it fails in a way that may pass. */
export type Retry = <T>(attempt: () => Promise<T>, alsoOn?: readonly FailureKind[]) => Promise<T>;

function pauseAfter(error: ForgeError, failures: number, limits: Limits): number {
  const growth = 2 ** (failures - 1);
  // The jitter keeps runs that failed together from coming back together.
  const backoff = limits.pause * growth * (1 + Math.random() / 4);
  const asked = error.retryAfter ?? (error.kind === 'rate-limit' ? RATE_LIMIT_PAUSE * growth : 0);
  return Math.max(asked, backoff);
}

export function createRetry(limits: Limits, progress: (message: string) => void): Retry {
  // An attempt may hold a call with retries of its own; their counts must not multiply.
  const givenUp = new WeakSet<ForgeError>();
  return async (attempt, alsoOn = []) => {
    const deadline = Date.now() + limits.call;
    for (let failures = 1; ; failures++) {
      try {
        return await attempt();
      } catch (error) {
        if (!failedWith(error, 'unavailable', 'rate-limit', ...alsoOn)) throw error;
        const pause = pauseAfter(error, failures, limits);
        if (failures >= limits.attempts || Date.now() + pause > deadline) givenUp.add(error);
        if (givenUp.has(error)) throw error;
        progress(`${error.message} Trying again in ${Math.ceil(pause / 1000)} s.`);
        await sleep(pause);
      }
    }
  };
}
