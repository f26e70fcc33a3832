import { error, notice, type Rules, warning } from './rule.js';

/** What can go wrong with a run, or with its writes, whichever groups it has. */
export const RUN_RULES: Rules = {
  'run/failed': { ...error('The run, or one of its checks, could not finish.'), fixed: true },
  'run/config': { ...error('The config must be valid.'), fixed: true },
  'run/checkout': { ...warning('Commands must run on the commit that is judged.'), fixed: true },
  'run/write-failed': warning('GitHub refused or failed a write to the pull request.'),
  'run/read-only': notice(
    'The token of a fork or of Dependabot cannot write, so writes were skipped.',
  ),
  'run/superseded': notice(
    'The pull request changed during the run, so writes were left to the next one.',
  ),
  'run/conflict': warning('The branch should merge into its base cleanly.'),
  'run/person': warning('GitHub refused a reviewer or an assignee.'),
  'run/earlier-pull': notice('The branch had a pull request before, which is closed or merged.'),
  'run/no-drafts': notice(
    'The repository has no drafts, so the pull request was opened ready for review.',
  ),
  'run/approval': notice(
    "Other workflows wait for approval on a pull request that the workflow's token opened.",
  ),
};
