import type { Chapter, Rules } from '../../core/rule.js';

export const chapters: readonly Chapter[] = [
  {
    names: ['describe'],
    intro: [
      'The [writer of the description](templates-and-labels.md) never fails the check unless the config raises its rule.',
    ],
  },
];

export const rules: Rules = {
  'describe/incomplete': {
    level: 'notice',
    summary: 'Something that belongs in the description could not be read or did not fit.',
    remedy:
      'Follow the finding, which names what is missing and why, or add that part to the body yourself.',
  },
  'describe/model': {
    level: 'notice',
    summary: "The model of `describe.model` gave no summary, so pr-ship's own was written.",
    details:
      'No config makes this more than a warning: [a model](model.md) has no say in the verdict.',
    remedy:
      'Follow the finding, which names the cause: the key, the address, the server or the answer.',
  },
};
