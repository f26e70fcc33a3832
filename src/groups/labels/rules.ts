import type { Chapter, Rules } from '../../core/rule.js';

export const chapters: readonly Chapter[] = [
  {
    names: ['labels'],
    intro: [
      'The [writer of labels](templates-and-labels.md) never fails the check unless the config raises one of these.',
    ],
  },
];

export const rules: Rules = {
  'labels/labeler': {
    level: 'warning',
    summary: '`.github/labeler.yml` should be valid and do what it seems to say.',
    remedy: 'Correct the entry that the finding names.',
  },
  'labels/missing': {
    level: 'notice',
    summary: 'A label that the config or `labeler.yml` names should exist in the repository.',
    remedy:
      'Create the label, correct its name (50 characters at most), or set `labels.create` to true.',
  },
  'labels/history': {
    level: 'notice',
    summary: 'A label is removed or put back only when the history shows who last changed it.',
    details: "The pull request's events could not be read, so neither was done.",
    remedy:
      'Give the token the permission that the finding names, or run it again if GitHub was unavailable.',
  },
};
