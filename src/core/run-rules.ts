import type { Chapter, Rules } from './rule.js';

export const RUN_CHAPTERS: readonly Chapter[] = [
  {
    names: ['run'],
    intro: ['These are about the run itself. They are set one by one, never as a group.'],
  },
];

/** What can go wrong with a run, or with its writes, whichever groups it has. */
export const RUN_RULES: Rules = {
  'run/failed': {
    level: 'error',
    fixed: true,
    summary: 'The run, or one of its checks, could not finish.',
    details: 'What was not checked never passes.',
    remedy: 'Mend the cause that the finding names, and run it again.',
  },
  'run/config': {
    level: 'error',
    fixed: true,
    summary: 'The config must be valid.',
    details: 'That holds on the base, and as the pull request changes it.',
    remedy:
      'Correct the key that the finding names. If the fault is on the base, merge a valid config: it applies from the next pull request on.',
  },
  'run/checkout': {
    level: 'warning',
    fixed: true,
    summary: 'Commands must run on the commit that is judged.',
    details:
      'The job checked out another commit, too few files, or nothing although the config asks for commands. With another commit of the same pull request, commands run in a copy of the head. With any other commit none runs, and `run/failed` [fails the check](unchecked.md#the-checkout).',
    remedy:
      'Take `ref` off actions/checkout, or set it to the commit id of the head. If the repository was checked out to a `path`, name that in `working-directory`. In a job that is not meant to run commands, `skip` them.',
  },
  'run/same-commit': {
    level: 'warning',
    summary: 'Every open pull request that has this commit as its head should pass.',
    details:
      'GitHub keeps a check by commit, so a pass for one counts for [the others](unchecked.md#one-commit-several-pull-requests). Their commands are run only if this is `error`. It is always an error in a run for a merged or closed pull request, which has no verdict of its own.',
    remedy: 'Mend or close the other pull request, or give one of the two a commit of its own.',
  },
  'run/new-base': {
    level: 'warning',
    summary: 'After a change of base, the commands should run again.',
    details:
      'The job that judges edits runs none, and GitHub starts [the one that does](required-checks.md#what-the-commands-do-not-see) only when the code changes.',
    remedy: 'Push, or close and reopen the pull request.',
  },
  'run/write-failed': {
    level: 'warning',
    summary: 'GitHub refused or failed a write to the pull request.',
    remedy:
      'Add the [permission](required-checks.md#permissions) that the finding names, or run it again if GitHub was unavailable.',
  },
  'run/read-only': {
    level: 'notice',
    summary: 'The token of a fork or of Dependabot cannot write, so writes were skipped.',
    details: 'The job summary shows what was meant.',
    remedy:
      'Copy what you want from the job summary. To have it written, run the `describe` and `labels` groups on `pull_request_target` with `pull-requests: write`.',
  },
  'run/superseded': {
    level: 'notice',
    summary: 'The pull request changed during the run, so writes were left to the next one.',
    remedy: 'Nothing, if a newer run has started. Otherwise run this one again.',
  },
  'run/conflict': {
    level: 'warning',
    summary: 'The branch that is being opened should merge into its base cleanly.',
    details:
      'Until it does, GitHub starts no `pull_request` workflow for the [new pull request](opening.md).',
    remedy: 'Merge the base into the branch, and resolve the conflicts.',
  },
  'run/person': {
    level: 'warning',
    summary: 'GitHub refused a reviewer or an assignee.',
    details: 'The others were still asked.',
    remedy:
      "Check the login, and that the person or team has access to the repository. A reviewer cannot be the author, and the workflow's own token cannot see teams.",
  },
  'run/earlier-pull': {
    level: 'notice',
    summary: "The branch's last pull request is closed or merged, so a new one was opened.",
    remedy: 'Nothing, unless the earlier one holds discussion that the new one should link to.',
  },
  'run/no-drafts': {
    level: 'notice',
    summary: 'The repository has no drafts, so the pull request was opened ready for review.',
    remedy: 'Nothing. To open pull requests ready from the start, switch the draft option off.',
  },
  'run/approval': {
    level: 'notice',
    summary:
      "Other workflows wait for approval on a pull request that the workflow's own token opened.",
    remedy:
      'Approve them on the pull request, or push a commit. To have them start by themselves, pass an [App token](opening.md#app-tokens) as `token`.',
  },
};
