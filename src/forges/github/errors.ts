import { UserError } from '../../support/errors.js';

/** Why a call failed. Callers branch on this, never on GitHub's wording. */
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
  /** The setting that lets Actions create pull requests is off. */
  | 'pulls-forbidden'
  | 'not-found'
  | 'already-exists'
  | 'drafts-unsupported'
  /** GitHub cannot see something that the request names, or cannot see it yet. */
  | 'unresolved'
  | 'invalid';

export interface Failure {
  readonly kind: FailureKind;
  /** The cause alone, as a sentence. */
  readonly reason: string;
  readonly fix: string;
  /** Milliseconds that GitHub asked to be left alone for. */
  readonly retryAfter?: number;
}

export class GitHubError extends UserError {
  readonly kind: FailureKind;
  readonly reason: string;
  readonly retryAfter: number | undefined;

  /** `doing` completes "Could not …". */
  constructor(doing: string, failure: Failure) {
    super(`Could not ${doing}: ${failure.reason}`, failure.fix);
    this.name = 'GitHubError';
    this.kind = failure.kind;
    this.reason = failure.reason;
    this.retryAfter = failure.retryAfter;
  }
}

export function failedWith(error: unknown, ...kinds: readonly FailureKind[]): error is GitHubError {
  return error instanceof GitHubError && kinds.includes(error.kind);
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
