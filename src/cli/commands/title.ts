import { title } from '../../groups/title/index.js';
import { UserError } from '../../support/errors.js';
import { checkNames, printVerdicts } from '../check-names.js';
import type { Command } from '../command.js';

export const command: Command = {
  argument: 'TITLE',
  about: `Checks a title against the title rules, or with no argument each line of
standard input. With --file it checks the subject of a commit message as git
will clean it up, and the whole message for secrets. Works outside a repository.`,
  flags: { file: { value: 'FILE', help: 'A commit message; - is standard input' } },
  examples: [
    "pr-ship title 'feat(api)!: drop v1'",
    'git log --format=%s -50 | pr-ship title',
    'pr-ship title --file .git/COMMIT_EDITMSG',
    "pr-ship title --settings 'title: { preset: plain }' 'Add dark mode'",
  ],
  async run(invocation) {
    const file = invocation.value('file');
    if (file === undefined) return checkNames(invocation, 'title', title.check);
    const [argument] = invocation.positionals;
    if (file !== '' && argument !== undefined) {
      throw new UserError('A title and --file both say what to check.', 'Leave one out.');
    }
    const { checkMessage } = await import('../check-message.js');
    return printVerdicts(invocation, [await checkMessage(invocation, file || argument)]);
  },
};
