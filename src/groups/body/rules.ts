import type { Chapter, Rules } from '../../core/rule.js';

export const chapters: readonly Chapter[] = [
  {
    names: ['body'],
    intro: [
      "These judge the body as it will be after pr-ship has filled it. Dependabot's and Renovate's are not judged.",
    ],
  },
];

export const rules: Rules = {
  'body/required-section': {
    level: 'error',
    summary: 'The sections listed in `body.required` must be filled.',
    details: "The template's own text, comments, a `TODO` and empty boxes do not count.",
    remedy: 'Edit the body and write the section, adding its heading if that is missing.',
  },
  'body/linked-issue': {
    level: 'off',
    summary: 'The body must link an issue that exists and is open.',
    details:
      "That holds for each issue that it closes. If it closes none, one open issue that it mentions will do. Ten are looked up at most, and another repository's are taken on trust.",
    remedy: 'Edit the body and name an open issue, as in `Closes #123`.',
  },
  'body/attribution': {
    level: 'off',
    summary: 'The body must not carry a footer that advertises a tool.',
    details: '"Generated with …" is such a line.',
    remedy: 'Edit the body and delete that line.',
  },
};
