export interface CommitStatus {
  readonly context: string;
  readonly state: 'success' | 'failure' | 'error' | 'pending';
  readonly description?: string;
  readonly url?: string;
}

/** One thing that reports on a commit: a job, another app's check, or a status. */
export interface Check {
  readonly name: string;
  /** `held` waits for someone's approval. The last four are ways to fail. */
  readonly state:
    | 'passed'
    | 'skipped'
    | 'running'
    | 'held'
    | 'failed'
    | 'cancelled'
    | 'timed-out'
    | 'not-started';
  readonly url: string | undefined;
  /** Present for a job of the forge's own CI, which has a log. */
  readonly job?: number;
  readonly description?: string;
}

export function isUnfinished({ state }: Check): boolean {
  return state === 'running' || state === 'held';
}

export function hasFailed(check: Check): boolean {
  return !isUnfinished(check) && check.state !== 'passed' && check.state !== 'skipped';
}

/** The name of the check that runs the commands, where they have a job of their own. */
export function commandsCheck(name: string): string {
  return `${name} commands`;
}

/** What pr-ship itself has put on a commit: the CI run that it is in, and the status that it posts. */
export interface OwnChecks {
  readonly run: number | undefined;
  readonly status: string;
}
