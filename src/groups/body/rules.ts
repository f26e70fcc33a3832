import type { Chapter, Rules } from '../../core/rule.js';
import { PHRASES } from './phrases.js';

export const chapters: readonly Chapter[] = [
  {
    names: ['body'],
    intro: [
      "These judge the body as it will be after pr-ship has filled it. Dependabot's and Renovate's are not judged.",
      "The rules from `body/top-heading` on are about prose, and judge only the author's own words, supplied text included. Code, block quotes, words in quotation marks, links, comments, the template's text and what pr-ship generated are exempt.",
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
  'body/top-heading': {
    level: 'off',
    summary: 'The body must not have a top-level heading.',
    details:
      'The title is the top heading of the page. A body whose template has such headings may add more.',
    remedy:
      'Edit the body: start the heading with `##`, or delete it. If it is a line of code, put it in a code block.',
  },
  'body/repeated-title': {
    level: 'off',
    summary: 'No heading, nor the first sentence, may only repeat the title.',
    details:
      'The type, articles and a lead-in make no difference: "This PR adds a retry limit." repeats `feat: add retry limit`. A title of one or two words is not looked for.',
    remedy: 'Edit the body: delete those words, or say what the title does not.',
  },
  'body/counts': {
    level: 'off',
    summary: 'The body must not count the files or lines that change.',
    details:
      '"12 files changed", "Removes 300 lines" and "(+120/-30)" are such counts. "Skips files over 500 lines" is not. Only English is read.',
    remedy: 'Edit the body and delete the count. GitHub shows it, and keeps it up to date.',
  },
  'body/hard-wrap': {
    level: 'off',
    summary: 'A paragraph must not be wrapped by hand.',
    details:
      'GitHub shows every line break of a body. A break counts if it ends a full line of English in mid-sentence, so one sentence to a line is fine.',
    remedy:
      'Edit the body and join the lines of each paragraph. Put pasted output in a code block.',
  },
  'body/dash': {
    level: 'off',
    summary: 'Sentences must not be joined or broken by dashes.',
    details:
      'That is an em dash, or an en dash between spaces. Hyphens, ranges and a dash that stands alone in a table cell are fine.',
    remedy: 'Edit the body: use a comma, a colon or brackets, or start a new sentence.',
  },
  'body/phrase': {
    level: 'off',
    summary: 'The body must not use a phrase listed in `body.phrases`.',
    details: `Whole words match, in any letter case. Your list replaces the built-in one: ${PHRASES.map((phrase) => `"${phrase}"`).join(', ')}.`,
    remedy:
      'Edit the body: delete the phrase, or give the fact that it stands for. If you are quoting it, use quotation marks.',
  },
};
