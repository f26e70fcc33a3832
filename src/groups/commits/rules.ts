import type { Chapter, Rules } from '../../core/rule.js';

export const chapters: readonly Chapter[] = [
  {
    names: ['commits'],
    intro: [
      "These look at the commits that the base cannot reach. Merges, Copilot's own `Initial plan` and the subjects in `commits.ignore` are left out. On a tool's pull request, its own commits draw at most a warning.",
    ],
  },
];

export const rules: Rules = {
  'commits/fixup': {
    level: 'warning',
    summary: 'Fixup commits should be squashed before merging.',
    details: 'Their subjects start with `fixup!`, `squash!` or `amend!`.',
    remedy: 'Run `git rebase --interactive --autosquash`, or squash on merge.',
  },
  'commits/wip': {
    level: 'warning',
    summary: 'No commit should be marked as unfinished.',
    details: 'The marks are `WIP`, "work in progress" and "do not merge" in the subject.',
    remedy:
      'Finish the work and reword the commit with `git rebase --interactive`, or squash on merge.',
  },
  'commits/vague': {
    level: 'warning',
    summary: "A commit's subject should say what changes.",
    details: '"address review feedback" and "fix CI" merely say that something happened.',
    remedy:
      'With `git rebase --interactive`, reword the commit or fold it into the one that it mends. Or squash on merge.',
  },
  'commits/subject': {
    level: 'off',
    summary: "Each commit's subject must pass the title rules.",
    details: 'It is for teams that do not squash.',
    remedy: 'Reword the commit with `git rebase --interactive`.',
  },
  'commits/lone-subject': {
    level: 'off',
    summary: 'The subject of a lone commit must pass the title rules.',
    details:
      "Unless the repository's settings say otherwise, GitHub squashes a pull request of one commit under that commit's subject, not under the title.",
    remedy: 'Reword the commit with `git commit --amend`.',
  },
  'commits/lone-title': {
    level: 'off',
    summary: 'The subject of a lone commit must be the title.',
    details: 'Then a squash gives the same subject whichever of the two GitHub takes.',
    remedy: 'Edit the title, or reword the commit with `git commit --amend`.',
  },
};
