import type { Repository } from '../change/remote.js';
import type { Check, CommitStatus, OwnChecks } from './checks.js';
import type { Violation } from './finding.js';
import type { Plan } from './plan.js';
import type {
  Comment,
  Issue,
  LabelEvent,
  NewPull,
  Pull,
  PullEdit,
  PullFilter,
  Review,
  ReviewThread,
} from './pull.js';
import type { Outcome } from './report.js';

/**
 * What groups may ask the forge. Each answer is fetched at most once a run, and a failed lookup
 * throws a `ForgeError`. A rerun has five API calls in all, so ask only when it matters.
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
  /** In the order in which they were submitted. */
  reviews(pull: number): Promise<readonly Review[]>;
  /** The comments that open with a marker, and that this token or a workflow's wrote. Oldest first. */
  ownComments(pull: number): Promise<readonly Comment[]>;
  /** Merged pull requests that came from this branch of this repository, newest first. */
  mergedFrom(branch: string): Promise<readonly { number: number; headSha: string; into: string }[]>;
  /** The pull request template that the owner gives to all their repositories. */
  ownerTemplate(): Promise<string | undefined>;
  /**
   * A file on the default branch of any `owner/repo` of this host; `undefined` if that repository
   * lacks it. One that cannot be read is a failure, whose fix says which token would do.
   */
  sharedFile(repository: string, path: string): Promise<string | undefined>;
  /**
   * Present under a person's token, whose writes the forge records as that person's. It gives hex
   * digits that only this token can make for the text, and that tell nothing of the token.
   */
  readonly seal?: (text: string) => string;
}

export interface ApplyOptions {
  readonly dryRun: boolean;
  /** What started the CI job. On some events a fork's token is read-only by design. */
  readonly event?: string;
}

export interface Applied extends Pick<Outcome, 'operation' | 'unwritten'> {
  /** Never an error. */
  readonly violations: readonly Violation[];
  /** As they stand after the run; in a dry run, as they would. */
  readonly title: string;
  readonly labels: readonly string[];
}

/** One repository on the service that hosts it. A failed call throws a `ForgeError`. */
export interface Forge extends Lookups {
  /** `url` is the web address. */
  repository(): Promise<{ defaultBranch: string; url: string }>;
  /** A small file of a branch, as clean text; `undefined` if it is absent. */
  file(path: string, branch: string): Promise<string | undefined>;
  /** The login of the person whose token this is; `undefined` for the token of a job or an app. */
  viewer(): Promise<string | undefined>;

  pull(number: number): Promise<Pull>;
  /** The 100 most recently updated, newest first. */
  pulls(filter: PullFilter): Promise<Pull[]>;
  /** `created` is false when another run opened one first; `pull` is then that one. */
  open(pull: NewPull): Promise<{ pull: Pull; created: boolean }>;
  /** The page on which a person opens this pull request, with its title and body filled in. */
  linkToOpen(repositoryUrl: string, pull: NewPull): string;
  /** Makes a plan's writes on the pull request that was checked. With none to make, it makes no call. */
  apply(pull: Pull, plan: Plan, options: ApplyOptions): Promise<Applied>;
  /** Reads the pull request and writes what `decide` makes of it, if anything. */
  update(number: number, decide: (live: Pull) => PullEdit | undefined): Promise<Pull>;
  markReady(pull: Pull): Promise<void>;
  /** Gives those who could not be assigned. */
  assign(pull: number, logins: readonly string[]): Promise<string[]>;
  /** Takes logins and `org/team` names, and gives those that were refused. */
  requestReviews(
    pull: number,
    names: readonly string[],
  ): Promise<{ name: string; reason: string }[]>;
  createIssue(issue: { title: string; body: string }): Promise<Issue>;

  /** Oldest first. */
  comments(pull: number): Promise<Comment[]>;
  addComment(pull: number, body: string): Promise<void>;
  editComment(id: number, body: string): Promise<void>;

  /** What a pull request shows for its head, apart from pr-ship's own, by name. */
  checks(sha: string, own: OwnChecks): Promise<Check[]>;
  /** The names of the CI runs on a commit that wait for approval. */
  heldRuns(sha: string): Promise<string[]>;
  /** What a job printed in the step that failed. It is not redacted. */
  failedStep(job: number): Promise<string>;
  /** Posts nothing if the commit has that status already. */
  postStatus(sha: string, status: CommitStatus): Promise<void>;
}

/** How a person's clone reaches a kind of forge. */
export interface ForgeProvider {
  /** The repository behind a remote. `written` is its address before any `insteadOf` setting. */
  locate(url: string, written: string): Promise<Repository | undefined>;
  /** Finds the person's token, and tells it to the redactor. */
  signIn(
    repository: Repository,
    run: { remember(token: string): void; progress(message: string): void },
  ): Promise<Forge>;
  /** Reads files on the host of `home`, with the person's token if there is one. */
  reader(
    home: Repository,
    progress: (message: string) => void,
  ): Promise<Pick<Lookups, 'sharedFile'>>;
}
