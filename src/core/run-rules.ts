import type { Rules } from './rule.js';

/** What can go wrong with a run, or with its writes, whichever groups it has. */
export const RUN_RULES: Rules = {
  'run/failed': {
    level: 'error',
    summary: 'The run, or one of its checks, could not finish.',
    fixed: true,
  },
  'run/config': { level: 'error', summary: 'The config must be valid.', fixed: true },
  'run/checkout': {
    level: 'warning',
    summary: 'Commands must run on the commit that is judged.',
    fixed: true,
  },
  'run/write-failed': {
    level: 'warning',
    summary: 'GitHub refused or failed a write to the pull request.',
  },
  'run/read-only': {
    level: 'notice',
    summary: 'The token of a fork or of Dependabot cannot write, so writes were skipped.',
  },
  'run/superseded': {
    level: 'notice',
    summary: 'The pull request changed during the run, so writes were left to the next one.',
  },
  'run/conflict': { level: 'warning', summary: 'The branch should merge into its base cleanly.' },
  'run/person': {
    level: 'warning',
    summary: 'GitHub refused a reviewer or an assignee.',
  },
  'run/earlier-pull': {
    level: 'notice',
    summary: 'The branch had a pull request before, which is closed or merged.',
  },
  'run/no-drafts': {
    level: 'notice',
    summary: 'The repository has no drafts, so the pull request was opened ready for review.',
  },
  'run/approval': {
    level: 'notice',
    summary:
      "Other workflows wait for approval on a pull request that the workflow's token opened.",
  },
};
