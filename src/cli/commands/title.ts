import { checkTitle } from '../../conventions/title/check.js';
import type { Command } from '../command.js';
import { judgeEach } from '../judge.js';

export const command: Command = {
  argument: 'TITLE',
  about: `Checks a title against the title rules, or with no argument each line of
standard input. Works outside a repository.`,
  flags: {},
  examples: [
    "pr-ship title 'feat(api)!: drop v1'",
    'git log --format=%s -50 | pr-ship title',
    "pr-ship title --settings 'title: { preset: plain }' 'Add dark mode'",
  ],
  run: (invocation) => judgeEach(invocation, 'title', checkTitle),
};
