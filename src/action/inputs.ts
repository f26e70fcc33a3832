import type { Group } from '../gate/groups.js';

/** The action's inputs, validated. An empty input has its default, or is absent. */
export interface Inputs {
  readonly token: string;
  /** Present when the user named a file other than the default. */
  readonly config?: string;
  readonly settings?: string;
  /** What `only` and `skip` leave. */
  readonly groups: ReadonlySet<Group>;
  readonly workingDirectory: string;
  readonly dryRun: boolean;
  readonly branch?: string;
  readonly base?: string;
  readonly title?: string;
  readonly why?: string;
  readonly issues: readonly number[];
  readonly draft: boolean;
  readonly reviewers: readonly string[];
  readonly assignees: readonly string[];
  readonly labels: readonly string[];
}
