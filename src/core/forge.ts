export interface Issue {
  readonly number: number;
  readonly title: string;
  readonly state: 'open' | 'closed';
  /** GitHub answers for pull requests under the same numbers. */
  readonly isPullRequest: boolean;
  readonly url: string;
}

export interface LabelEvent {
  readonly label: string;
  readonly action: 'added' | 'removed';
  readonly actor: string;
  readonly byBot: boolean;
}

export interface ReviewThread {
  readonly path: string;
  readonly line?: number;
  readonly outdated: boolean;
}

/**
 * What checks and writers may ask GitHub. Each answer is fetched at most once a run, and a failed
 * lookup throws a `UserError`. A rerun has five API calls in all, so ask only when it matters.
 */
export interface Lookups {
  /** The names of the repository's labels. */
  labels(): Promise<readonly string[]>;
  /** Oldest first. */
  labelEvents(pull: number): Promise<readonly LabelEvent[]>;
  /** `undefined` if there is no such issue, or it was deleted. */
  issue(number: number): Promise<Issue | undefined>;
  /** The 100 most recently updated. */
  openIssues(): Promise<readonly Issue[]>;
  unresolvedThreads(pull: number): Promise<readonly ReviewThread[]>;
  /** Merged pull requests that came from this branch of this repository, newest first. */
  mergedFrom(branch: string): Promise<readonly { number: number; headSha: string; into: string }[]>;
  /** The default pull request template in the owner's `.github` repository. */
  ownerTemplate(): Promise<string | undefined>;
}
