import { readFile, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { Git } from '../../change/git.js';
import { findBase } from '../../change/local-checkout.js';
import { repositoryOfRemote } from '../../change/remote.js';
import { MAX_FILE_BYTES, tooLarge } from '../../change/tree.js';
import { describe } from '../../groups/describe/index.js';
import { decodeText } from '../../support/decode.js';
import { messageOf, UserError } from '../../support/errors.js';
import { inertText } from '../../support/inert.js';
import type { Command } from '../command.js';
import { print, printJson, progress } from '../output.js';
import { proposedContext } from '../proposed.js';

async function readTemplate(cwd: string, name: string): Promise<string> {
  const path = resolve(cwd, name);
  try {
    if ((await stat(path)).size <= MAX_FILE_BYTES) return decodeText(await readFile(path));
  } catch (error) {
    throw new UserError(
      `--template ${name} cannot be read: ${messageOf(error)}`,
      'Give the path of a Markdown file, from the current folder.',
    );
  }
  throw tooLarge(name);
}

export const command: Command = {
  about: `Prints the title and body that pr-ship would give a pull request for this branch,
from its commits and the repository's template. It needs no network and writes
nothing.`,
  flags: {
    base: { value: 'REF', help: 'What it would merge into (default: worked out, as by open)' },
    head: { value: 'REF', help: "Describe this commit, by the base's template (default: HEAD)" },
    template: { value: 'FILE', help: "Fill this template instead of the repository's" },
  },
  examples: [
    'pr-ship describe',
    'pr-ship describe --base develop --template docs/hotfix.md',
    'pr-ship describe --format json | jq -r .body',
  ],
  async run(invocation) {
    const file = invocation.value('template');
    const template = file === undefined ? undefined : await readTemplate(invocation.cwd, file);
    const local = await proposedContext(invocation);
    if (local.change.commits.length === 0) {
      throw new UserError(
        'There is nothing to describe: the base has every commit of the head.',
        'Commit your work on a branch, or name another base with --base.',
      );
    }
    const git = new Git(invocation.cwd);
    const [trunk, remote] = await Promise.all([
      findBase(git),
      git.maybe(['remote', 'get-url', 'origin']),
    ]);
    const context = {
      ...local,
      proposal: { ...local.proposal, defaultBranch: trunk?.branch },
      repository: remote === undefined ? undefined : repositoryOfRemote(remote),
    };
    const { edit, violations } = await describe.planBody(context, { template });
    for (const { message, fix } of violations) progress(`${message}\n${fix}`);
    const { title } = context.proposal;
    const body = edit?.('') ?? '';
    if (invocation.format === 'json')
      printJson({ base: local.names.base ?? local.change.base, title, body });
    else print(inertText(`${title}\n\n${body}`));
    return 0;
  },
};
