import { branch } from '../../groups/branch/index.js';
import { checkNames } from '../check-names.js';
import type { Command } from '../command.js';

export const command: Command = {
  argument: 'BRANCH',
  about: `Checks a branch name against the branch rules, or with no argument each line of
standard input. Works outside a repository.`,
  flags: {},
  examples: ['pr-ship branch feat/ABC-12-export', 'git branch --show-current | pr-ship branch'],
  run: (invocation) => checkNames(invocation, 'branch name', branch.check),
};
