import type { Repository } from '../change/remote.js';

/** Its owner alone does not name it: an organization can fork its own repository. */
export type Fork = Pick<Repository, 'owner' | 'name'>;

export interface Pull {
  readonly number: number;
  /** The forge's own name for it, which means nothing elsewhere. */
  readonly id: string;
  /** The web address. */
  readonly url: string;
  readonly title: string;
  /** `''` when there is none. */
  readonly body: string;
  readonly state: 'open' | 'closed' | 'merged';
  readonly draft: boolean;
  readonly author: string;
  readonly labels: readonly string[];
  readonly assignees: readonly string[];
  /** Those whose review is awaited: logins, and teams as `org/team`. */
  readonly reviewers: readonly string[];
  /** `repository` is `owner/name`, and is absent once a fork is deleted. */
  readonly head: { readonly ref: string; readonly sha: string; readonly repository?: string };
  /** `sha` is neither the merge base nor always the tip of the base. */
  readonly base: { readonly ref: string; readonly sha: string };
  /** In one of the forge's own stacks: the branch that the whole stack lands on. */
  readonly stackBase?: string;
  /** True also when the fork has been deleted. */
  readonly fork: boolean;
  readonly defaultBranch: string;
}

export interface PullFilter {
  /** `closed` includes merged. */
  readonly state: 'open' | 'closed' | 'all';
  readonly head?: string;
  /** Present when `head` is in a fork. */
  readonly fork?: Fork;
  readonly base?: string;
}

export interface NewPull {
  readonly head: string;
  /** Present when `head` is in a fork. */
  readonly fork?: Fork;
  readonly base: string;
  readonly title: string;
  readonly body: string;
  readonly draft: boolean;
}

export type PullEdit = Partial<Pick<NewPull, 'title' | 'body' | 'base'>>;

export interface Issue {
  readonly number: number;
  readonly title: string;
  /** `''` when there is none. */
  readonly body: string;
  readonly state: 'open' | 'closed';
  /** A forge may answer for pull requests under the same numbers. */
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

/** One that was submitted, whatever its verdict, and even if it was dismissed later. */
export interface Review {
  readonly id: number;
  /** The web address. */
  readonly url: string;
  readonly author: string;
  readonly byBot: boolean;
  /** The head that it is about. Absent once that is gone from the repository. */
  readonly commit?: string;
}

export interface Comment {
  readonly id: number;
  readonly body: string;
  readonly author: string;
  readonly byBot: boolean;
}
