import { explain, UserError } from '../support/errors.js';
import type { Violation } from './finding.js';

/** Why a call failed. Callers branch on this, never on the forge's wording. */
export type FailureKind =
  /** A 5xx, a dropped connection or no answer in time. A write may have been made all the same. */
  | 'unavailable'
  | 'rate-limit'
  /** A proxy or a certificate stands in the way. */
  | 'network'
  | 'bad-token'
  /** The token lacks the permission that the call needs. */
  | 'permission'
  /** Refused whatever the permissions: an archived repository, SAML, an IP allow list. */
  | 'blocked'
  /** The repository does not let its CI open pull requests. */
  | 'pulls-forbidden'
  | 'not-found'
  | 'already-exists'
  | 'drafts-unsupported'
  /** The forge cannot see something that the request names, or cannot see it yet. */
  | 'unresolved'
  /** The forge gave up on working out its answer. A write may have been made all the same. */
  | 'too-large'
  | 'invalid';

export interface Failure {
  readonly kind: FailureKind;
  /** The cause alone, as a sentence. */
  readonly reason: string;
  readonly fix: string;
  /** Milliseconds that the forge asked to be left alone for. */
  readonly retryAfter?: number;
}

export class ForgeError extends UserError {
  readonly kind: FailureKind;
  readonly reason: string;
  readonly retryAfter: number | undefined;

  /** `doing` completes "Could not …". */
  constructor(doing: string, failure: Failure) {
    super(`Could not ${doing}: ${failure.reason}`, failure.fix);
    this.name = 'ForgeError';
    this.kind = failure.kind;
    this.reason = failure.reason;
    this.retryAfter = failure.retryAfter;
  }
}

export function failedWith(error: unknown, ...kinds: readonly FailureKind[]): error is ForgeError {
  return error instanceof ForgeError && kinds.includes(error.kind);
}

/** The answer, or `undefined` if the call fails in one of these ways. */
export async function unless<T>(
  call: Promise<T>,
  ...kinds: readonly FailureKind[]
): Promise<T | undefined> {
  try {
    return await call;
  } catch (error) {
    if (failedWith(error, ...kinds)) return undefined;
    throw error;
  }
}

/** Capped at a warning: whether a write was made never changes the verdict. */
export function writeFailed(error: unknown): Violation {
  return { rule: 'run/write-failed', atMost: 'warning', ...explain(error) };
}
