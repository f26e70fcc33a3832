import { resolve } from 'node:path';
import { localCheckout } from '../../change/local-checkout.js';
import { init } from '../../init/init.js';
import { renderInit } from '../../init/report.js';
import { UserError } from '../../support/errors.js';
import { pathInside } from '../../support/inside.js';
import type { Command } from '../command.js';
import { print, printJson } from '../output.js';
import { sharedFiles } from '../shared-files.js';

/** The workflow names the config by its path from the root, so it must lie inside. */
function pathFromRoot(root: string, file: string): string {
  const path = pathInside(root, file);
  if (path) return path;
  throw new UserError(
    `${file} is not a file in this repository.`,
    'Give --config a path inside it.',
  );
}

export const command: Command = {
  about: `Writes the workflows, with the set-up steps of your CI, and a config: the settings
of action-semantic-pull-request and commitlint, those that fit your recent titles
and branches, and --settings. Says what it chose, what it could not carry over,
which steps can now go and which must stay. Overwrites nothing.`,
  flags: {},
  examples: ['pr-ship init', "pr-ship init --settings 'title: { preset: plain }'"],
  async run(invocation) {
    const { git, root } = await localCheckout(invocation.cwd);
    if (root === undefined) {
      throw new UserError('There is no work tree to write to.', 'Run pr-ship init in a clone.');
    }
    const named = invocation.value('config');
    const result = await init(git, {
      path: named ? pathFromRoot(root, resolve(invocation.cwd, named)) : undefined,
      inline: invocation.value('settings'),
      files: sharedFiles(invocation),
    });
    if (invocation.format === 'json') printJson(result);
    else print(renderInit(result));
    return 0;
  },
};
