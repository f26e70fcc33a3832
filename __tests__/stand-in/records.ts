// What the stand-in remembers. Tests read these records and change them in place.

export const ACTIONS_BOT = 'github-actions[bot]';

export interface CommentRecord {
  id: number;
  author: string;
  body: string;
}

export interface ReviewRecord {
  id: number;
  author: string;
  /** A reply in a thread is `COMMENTED`. Only its author is shown one that is `PENDING`. */
  state: 'APPROVED' | 'CHANGES_REQUESTED' | 'COMMENTED' | 'DISMISSED' | 'PENDING';
  /** `null` once the commit is gone. */
  commit: string | null;
  /** In seconds. */
  submitted: number;
}

export interface IssueRecord {
  number: number;
  title: string;
  body: string | null;
  state: 'open' | 'closed' | 'merged' | 'deleted';
  author: string;
  labels: string[];
  assignees: string[];
  comments: CommentRecord[];
  labelEvents: { event: 'labeled' | 'unlabeled'; label: string; actor: string }[];
}

export interface PullRecord extends IssueRecord {
  head: string;
  base: string;
  draft: boolean;
  /** For a pull request from a fork: the branch of the author's clone that plays the fork's. */
  fork?: string;
  /** The fork's `owner/name`, if it is not the contributor's. */
  forkName?: string;
  /** In one of GitHub's own stacks: the branch that the stack lands on. */
  stackBase?: string;
  /** GitHub cannot count its diff, so every answer that holds the counts fails. */
  huge?: boolean;
  /** Logins, and teams as `org/team`. */
  reviewers: string[];
  reviews: ReviewRecord[];
  threads: { path: string; line?: number; resolved?: boolean; outdated?: boolean }[];
  headSha: string;
  /** As on GitHub, it stays behind when only the base moves. */
  baseSha: string;
  /** Absent on a conflict. */
  mergeSha?: string;
  commits: number;
}

export interface LabelRecord {
  name: string;
  color: string;
}

export interface StatusRecord {
  sha: string;
  context: string;
  state: string;
  description?: string;
  target_url?: string;
}

/** A job of GitHub Actions if it has a `suite` of a workflow run; otherwise another app's check. */
export interface CheckRecord {
  id: number;
  sha: string;
  name: string;
  /** `null` while it runs. */
  conclusion: string | null;
  suite: number;
  log?: string;
}

export interface RunRecord {
  id: number;
  sha: string;
  branch: string;
  name: string;
  event: string;
  /** `null` while it runs; `action_required` while it waits for approval. */
  conclusion: string | null;
  fork?: boolean;
}

export interface Settings {
  owner: string;
  name: string;
  defaultBranch: string;
  objectFormat?: string;
  /** Then git and the API need a token, and reading needs permissions too. */
  private: boolean;
  /** Serves the API under `/api/v3`, as GitHub Enterprise Server does. */
  enterprise: boolean;
  /** The name in its URLs. It listens on 127.0.0.1 whatever this says. */
  hostname: string;
  drafts: boolean;
  actionsMayOpenPulls: boolean;
  archived: boolean;
  /** Who can be assigned or asked for a review. Teams are `org/team`. */
  collaborators: string[];
  /** The files of the owner's `.github` repository, if there is one. */
  ownerFiles?: Record<string, string>;
  /** Other repositories by `owner/name`. A private one is hidden from a workflow's own token. */
  others?: Record<string, { files: Record<string, string | Buffer>; private?: boolean }>;
}

export const DEFAULT_SETTINGS: Omit<Settings, 'defaultBranch'> = {
  owner: 'acme',
  name: 'shop',
  private: true,
  enterprise: false,
  hostname: '127.0.0.1',
  drafts: true,
  actionsMayOpenPulls: true,
  archived: false,
  collaborators: ['octocat', 'hubot', 'monalisa', 'acme/core'],
};

/** What a new repository on GitHub starts with. */
export const DEFAULT_LABELS = [
  'bug',
  'documentation',
  'duplicate',
  'enhancement',
  'good first issue',
  'help wanted',
  'invalid',
  'question',
  'wontfix',
];

export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}
