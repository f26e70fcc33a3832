import type { Chapter, Rules } from '../../core/rule.js';

export const chapters: readonly Chapter[] = [
  {
    names: ['policy'],
    intro: ['These ask whether the pull request as a whole is ready to merge.'],
  },
];

export const rules: Rules = {
  'policy/conflict-markers': {
    level: 'error',
    summary: 'No merge conflict is left unresolved.',
    details:
      'It looks for an added pair of `<<<<<<<` and `>>>>>>>`. Half a pair, or one in docs, tests or a patch, is a warning.',
    remedy: 'Keep the side that is right, and delete the `<<<<<<<`, `=======` and `>>>>>>>` lines.',
  },
  'policy/blocking-tag': {
    level: 'error',
    summary: 'The title, body and labels hold none of `policy.blocking-tags`.',
    details:
      "Such a tag might be `WIP` or `[unverified-tests]`. One in a comment, in code or beside an unticked box does not count. To have labels judged as they change, add `labeled` and `unlabeled` to the workflow's events.",
    remedy: 'Finish what the tag stands for, then take it out.',
  },
  'policy/description-file': {
    level: 'warning',
    summary: "No draft of the pull request's description, such as `pr.md`, is committed.",
    remedy: 'Move its text into the body, and delete the file.',
  },
  'policy/merged-before': {
    level: 'warning',
    summary:
      'The branch holds no commits that an earlier pull request squashed or rebased into the base.',
    remedy:
      'Drop them with the `git rebase` command that the finding gives, or move the new commits to a fresh branch.',
  },
  'policy/test-evidence': {
    level: 'off',
    summary: 'New tests and probe scripts come with evidence that they were run.',
    details:
      'Output in a code block, a count, a picture or a link in the body is evidence. A ticked box is not.',
    remedy: 'Edit the body: paste the output in a code block, or link the run or a screenshot.',
  },
  'policy/unresolved-threads': {
    level: 'off',
    summary: 'Every review thread is resolved.',
    remedy: 'Answer and resolve it, then run the check again: resolving a thread starts no run.',
  },
  'policy/behind-base': {
    level: 'off',
    summary: 'The branch holds the tip of its base.',
    remedy: 'Merge the base into the branch, or rebase on it.',
  },
  'policy/mixed-work': {
    level: 'off',
    summary: 'A pull request does one thing.',
    details:
      'Its commits do not fall into pieces that share no source folder or scope. The finding proposes the split.',
    remedy: 'If the pieces are unrelated, cherry-pick each onto a branch of its own.',
  },
};
