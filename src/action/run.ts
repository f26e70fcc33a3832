import type { History } from '../change/fetch/history.js';
import type { Repository } from '../change/remote.js';
import type { Redactor } from '../core/context.js';
import type { Forge } from '../core/forge.js';
import type { Inputs } from './inputs.js';

/** What the runner says about the job. */
export interface Job {
  readonly eventName: string;
  /** The event as it was when the run was first queued. Each handler knows its shape. */
  readonly payload: object;
  readonly repository: Repository;
  /** Such as `https://github.com`, without a final slash. */
  readonly serverUrl: string;
  /** The login of whoever caused the event. */
  readonly actor: string;
  /** `GITHUB_REF`, such as `refs/heads/main`. */
  readonly ref: string;
  /** This workflow run, when the runner names it. */
  readonly workflowRun?: { readonly id: number; readonly url: string };
  readonly folders: {
    /** `GITHUB_WORKSPACE`. It may be empty; `history.checkout` says what is in it. */
    readonly workspace: string;
    /** A new folder for this run alone, outside the work tree. */
    readonly temp: string;
  };
}

/** All that an event's handler works with. */
export interface Run extends Job {
  readonly inputs: Inputs;
  readonly forge: Forge;
  readonly history: History;
  /** Already knows the token. */
  readonly redactor: Redactor;
  /** Writes one line to the log. Untrusted text is safe in it. */
  readonly progress: (message: string) => void;
}
