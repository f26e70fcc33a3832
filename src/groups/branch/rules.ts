import type { Chapter, Rules } from '../../core/rule.js';

export const chapters: readonly Chapter[] = [
  {
    names: ['branch'],
    intro: [
      "The `strict` preset is Conventional Branch 1.1.0 exactly. The `default` preset also takes the title's types and an upper-case ticket key (`feat/ABC-12-export`). Only a name that a person chose blocks:",
      [
        '| Chosen by | Such as | Result |',
        '|---|---|---|',
        '| The repository | `main`, `master`, `develop`, the default branch, `ship.integration-branch`, `ship.release-branch`, `branch.ignore` | Passes |',
        "| GitHub or an agent's service | `revert-12-…`, `alert-autofix-3`, `devin/…` | Passes |",
        '| A tool, on its own pull request | `dependabot/…`, `renovate/…`, `changeset-release/…` | Passes |',
        "| Perhaps GitHub, or a tool under a person's token | `123-cart-total` from an issue, `octocat-patch-1`, `release-please--…` | A warning |",
      ].join('\n'),
      'Under `strict`, the last three rows are warnings on a pull request, and errors in the CLI.',
      "Renaming a branch closes its pull request, so `pr-ship check` before the first push is the cheap moment to find these. Later, open a new pull request from the new name, or ask a maintainer for a label in `waivers`. On a fork's pull request they are warnings.",
    ],
  },
];

export const rules: Rules = {
  'branch/type': {
    level: 'error',
    summary: 'The branch must start with an allowed type.',
    details:
      'Those are feat, feature, fix, bugfix, hotfix, release, chore, ai, claude, codex, copilot and cursor, or those in `branch.types`. A prefix from `branch.teams` may stand before the type or in its place.',
    remedy: 'Rename the branch to `type/description`.',
    example: { before: 'add-export', after: 'feat/add-export' },
  },
  'branch/format': {
    level: 'error',
    summary:
      'The description must be lower-case words and digits, joined by single hyphens or dots.',
    remedy: 'Rename the branch, without capitals, underscores or doubled separators.',
    example: { before: 'feat/Add_export', after: 'feat/add-export' },
  },
  'branch/scope': {
    level: 'error',
    summary: 'The scope must be one that the config allows.',
    details:
      'In `type/scope/description`, which `branch.allow-scope` permits, the scope agrees with `branch.scopes`, `branch.refused-scopes` and `branch.require-scope`.',
    remedy:
      'Rename the branch with an allowed scope after the type, or with none if none is required.',
  },
  'branch/subject': {
    level: 'error',
    summary: 'The branch must have a description.',
    details: 'If `branch.subject-pattern` is set, all of the description matches it.',
    remedy:
      'Rename the branch with a slash and a few words on the change, which match the pattern if there is one.',
    example: { before: 'feat', after: 'feat/add-export' },
  },
  'branch/ticket': {
    level: 'error',
    summary: 'The branch must name a ticket, if `branch.ticket-pattern` is set.',
    details: 'The pattern may match anywhere in the name.',
    remedy: 'Rename the branch to hold the ticket that the change is for.',
  },
};
