import { checkBranch } from '../../groups/branch/check.js';
import type { Command } from '../command.js';
import { judgeEach } from '../judge.js';

export const command: Command = {
  argument: 'BRANCH',
  about: `Checks a branch name against the branch rules, or with no argument each line of
standard input. Works outside a repository.`,
  flags: {},
  examples: ['pr-ship branch feat/ABC-12-export', 'git branch --show-current | pr-ship branch'],
  run: (invocation) => judgeEach(invocation, 'branch name', checkBranch),
};
