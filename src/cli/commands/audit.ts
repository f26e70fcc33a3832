import { gitTree } from '../../change/git-tree.js';
import { findBase, localCheckout } from '../../change/local-checkout.js';
import { workTree } from '../../change/work-tree.js';
import { loadConfig } from '../../config/load.js';
import { audit } from '../../init/audit/audit.js';
import { renderAudit } from '../../init/audit/report.js';
import { findTrunk } from '../../init/history.js';
import { UserError } from '../../support/errors.js';
import { clip, count } from '../../support/words.js';
import type { Command } from '../command.js';
import { localConfigFile } from '../local-config.js';
import { print, printJson, progress, redactor } from '../output.js';

const USUAL_COUNT = 100;
/** In a log, a line for every change would bury the result. */
const LOGGED_EVERY = 25;

function countOf(value: string | undefined): number {
  if (value === undefined) return USUAL_COUNT;
  if (/^[1-9]\d{0,5}$/.test(value)) return Number(value);
  throw new UserError(
    `--last is "${clip(value, 60)}", which is not a number of changes.`,
    'Give a whole number from 1 to 999999, as in --last 50.',
  );
}

function showProgress(done: number, total: number): void {
  if (process.stderr.isTTY) {
    process.stderr.write(`\r\x1b[K${done < total ? `Replaying ${done + 1} of ${total}` : ''}`);
  } else if (done === 0) {
    progress(`Replaying ${count(total, 'change')}`);
  } else if (done % LOGGED_EVERY === 0 || done === total) {
    progress(`Replayed ${done} of ${total}`);
  }
}

export const command: Command = {
  about: `Replays the last merged changes through the built-in checks, under the config in
the work tree. Shows what would have been blocked, by rule, and the config that
fits. It runs none of your commands and changes nothing. It exits with 0 whatever
it finds.`,
  flags: {
    last: { value: 'N', help: `How many changes to replay (default: ${USUAL_COUNT})` },
    base: { value: 'REF', help: 'The branch that they merged into (default: the default branch)' },
  },
  examples: ['pr-ship audit', "pr-ship audit --last 300 --settings 'title: { preset: plain }'"],
  async run(invocation) {
    const last = countOf(invocation.value('last'));
    const { git, root } = await localCheckout(invocation.cwd);
    const configFile = localConfigFile(invocation);
    const config = await loadConfig(configFile.tree, configFile.source);
    const named = invocation.value('base');
    const trunk = named ? await findBase(git, named) : await findTrunk(git, config);
    if (!trunk) throw new UserError('This repository has no commits yet.', 'Commit first.');
    const trusted = root ? workTree(git) : gitTree(git, trunk.sha);
    const result = await audit(git, {
      config,
      configFile,
      trusted,
      redactor,
      trunk,
      last,
      progress: showProgress,
    });
    if (invocation.format === 'json') printJson(result);
    else print(renderAudit(result));
    return 0;
  },
};
