import type { Chapter, Rules } from '../../core/rule.js';

export const chapters: readonly Chapter[] = [
  {
    names: ['commits'],
    intro: [
      "These look at the commits that the base cannot reach. Merges, Copilot's own `Initial plan` and the subjects in `commits.ignore` are left out.",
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
};
