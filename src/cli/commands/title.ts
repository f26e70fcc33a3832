import { title } from '../../groups/title/index.js';
import { checkNames } from '../check-names.js';
import type { Command } from '../command.js';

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
  run: (invocation) => checkNames(invocation, 'title', title.check),
};
