export interface Pull {
  readonly number: number;
  /** Its id in GraphQL. */
  readonly nodeId: string;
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
  readonly head: { readonly ref: string; readonly sha: string };
  /** `sha` is neither the merge base nor always the tip of the base. */
  readonly base: { readonly ref: string; readonly sha: string };
  /** True also when the fork has been deleted. */
  readonly fork: boolean;
  readonly defaultBranch: string;
}
