import type { Change } from '../change/change.js';
import type { Fetched } from '../change/fetch/history.js';
import type { Repository } from '../change/remote.js';
import type { Tree } from '../change/tree.js';
import type { Lookups } from './forge.js';
import type { Grading } from './grade.js';
import type { ModelAccess } from './model.js';
import type { Redactor } from './redactor.js';
import type { Supplied } from './supplied.js';

export type { Redactor };

/** The pull request as it stands, or as it would be opened. All of its text is untrusted. */
export interface Proposal {
  /** Absent until the pull request exists. */
  readonly number?: number;
  readonly title: string;
  /** Absent where there is none to judge, as in the CLI's `check`. An empty body is `''`. */
  readonly body?: string;
  /** Absent on a detached HEAD. */
  readonly branch?: string;
  readonly baseBranch?: string;
  readonly defaultBranch?: string;
  /** The author's login, such as `dependabot[bot]`. */
  readonly author?: string;
  readonly fork: boolean;
  readonly draft: boolean;
  readonly labels: readonly string[];
  /** The `why` input. */
  readonly why?: string;
  /** The `parts` input, `--parts` and `--body-file`. */
  readonly supplied?: Supplied;
  /** The `issues` input: issues of this repository that the change closes. */
  readonly issues?: readonly number[];
}

/** The checked-out files that repository commands run on. */
export type Workspace =
  | {
      readonly usable: true;
      /** Absolute path of the work tree. */
      readonly root: string;
      /** Where stacks are looked for, from `root`; `.` for all of it. */
      readonly directory: string;
      /** Set when `root` is not where the job's earlier steps ran. */
      readonly isCopy?: true;
    }
  | {
      readonly usable: false;
      /** Why no command may run here, and what would let them. Reported as the reason to skip. */
      readonly reason: string;
    };

/** All that a group may look at. `Sections` are the parts of the config that it reads. */
export interface Context<Sections = unknown> {
  readonly config: Sections & Grading;
  readonly change: Change;
  readonly proposal: Proposal;
  /** Where templates, ignore files and other tools' settings come from: the base, or the CLI's work tree. */
  readonly trusted: Tree;
  readonly workspace: Workspace;
  readonly redactor: Redactor;
  /**
   * What the verdict is for, if not a merge. A `push` opens too, a `hook` guards git's own commit or
   * push, and a `replay` is of old changes.
   */
  readonly purpose?: 'open' | 'push' | 'hook' | 'replay';
  /** Absent when the CLI cannot tell from the remote. */
  readonly repository?: Repository;
  /** Absent offline. */
  readonly forge?: Lookups;
  /**
   * Fetches the change as it is at one of its heads, past or present, against today's base. Only a run
   * for the live head of an open pull request has it.
   */
  readonly versionAt?: (head: string) => Promise<Fetched>;
  /** Absent where none may be asked, whatever the config says. */
  readonly model?: ModelAccess;
  /** Tells a waiting person what is happening. One plain line, not a result. */
  readonly progress: (message: string) => void;
}
