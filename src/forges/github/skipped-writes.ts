import type { Violation } from '../../core/finding.js';
import { failedWith } from '../../core/forge-error.js';
import type { Pull } from '../../core/pull.js';

// Each is capped at a warning: whether a write was made never changes the verdict.

/** Explains a denied write by the read-only token that GitHub gives forks and Dependabot. */
export function readOnly(error: unknown, pull: Pull, event: string): Violation | undefined {
  if (!failedWith(error, 'permission') || event !== 'pull_request') return undefined;
  const capped = { rule: 'run/read-only', atMost: 'warning' } as const;
  if (pull.fork) {
    return {
      ...capped,
      message: 'A pull request from a fork gets a read-only token, so nothing was written to it.',
      fix: 'Copy what you want from the job summary. To have it written, run the describe and labels groups on pull_request_target with "pull-requests: write".',
    };
  }
  if (pull.author !== 'dependabot[bot]') return undefined;
  return {
    ...capped,
    message: "Dependabot's pull requests get a read-only token by default, so nothing was written.",
    fix: 'Add "pull-requests: write" to the permissions of the workflow.',
  };
}

function movement(checked: Pull, live: Pull, newTitle: string | undefined): string | undefined {
  if (live.head.sha !== checked.head.sha) return 'A newer commit was pushed';
  if (live.base.ref !== checked.base.ref) return 'The base branch was changed';
  // The new title may be there already, from a write whose reply was lost.
  if (live.title !== checked.title && live.title !== newTitle) return 'The title was edited';
  return undefined;
}

/** Present when the plan was made for a pull request that has since moved on. */
export function superseded(checked: Pull, live: Pull, newTitle?: string): Violation | undefined {
  const moved = movement(checked, live, newTitle);
  if (!moved) return undefined;
  return {
    rule: 'run/superseded',
    atMost: 'warning',
    message: `${moved} during this run, so its writes were left to the next one.`,
    fix: 'Nothing, if a newer run has started. Otherwise run this one again.',
  };
}
