import { Git } from '../../change/git.js';
import { gitTree } from '../../change/git-tree.js';
import { findBase } from '../../change/local-checkout.js';
import { repositoryOfRemote } from '../../change/remote.js';
import { localModel } from '../../config/local-model.js';
import { deriveTitle } from '../../conventions/title/derive.js';
import { teachRedactor } from '../../gate/teach.js';
import { describe } from '../../groups/describe/index.js';
import { UserError } from '../../support/errors.js';
import { inertText } from '../../support/inert.js';
import type { Command } from '../command.js';
import { localConfigFile } from '../local-config.js';
import { modelKey } from '../model-key.js';
import { print, printJson, progress } from '../output.js';
import { proposedContext } from '../proposed.js';
import { SUPPLY_FLAGS, suppliedBy } from '../supplied.js';
import { readFlagFile } from '../text-file.js';

export const command: Command = {
  about: `Prints the title and body that pr-ship would give a pull request for this branch,
from its commits and the repository's template. As JSON it adds the facts of the
change, and the gaps: the keys under which --parts can supply what the body lacks.
It writes nothing, and needs no network unless the config names a model, whose key
is PR_SHIP_MODEL_KEY.`,
  flags: {
    base: { value: 'REF', help: 'What it would merge into (default: worked out, as by open)' },
    head: { value: 'REF', help: "Describe this commit, by the base's template (default: HEAD)" },
    template: { value: 'FILE', help: "Fill this template instead of the repository's" },
    title: { value: 'TITLE', help: 'The title; a missing type is added' },
    ...SUPPLY_FLAGS,
  },
  examples: [
    'pr-ship describe',
    'pr-ship describe --base develop --template docs/hotfix.md',
    'pr-ship describe --format json | jq .gaps',
    'pr-ship describe --why "Accountants asked." --parts answers.yml',
  ],
  async run(invocation) {
    const supplied = await suppliedBy(invocation);
    const template = (await readFlagFile(invocation, 'template'))?.text;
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
    const { change, config } = local;
    const text = (flag: string): string | undefined => invocation.value(flag)?.trim() || undefined;
    const { branch } = local.proposal;
    const title = invocation.has('title')
      ? await deriveTitle(change, config, { branch, given: text('title') })
      : local.proposal.title;
    const given = { title, why: text('why'), supplied };
    const { source } = localConfigFile(invocation);
    const context = {
      ...local,
      model: localModel(modelKey(), source, async () => trunk && gitTree(git, trunk.sha)),
      proposal: { ...local.proposal, ...given, defaultBranch: trunk?.branch },
      repository: remote === undefined ? undefined : repositoryOfRemote(remote),
    };
    await teachRedactor(context);
    const { edit, plainBody, violations, brief } = await describe.planBody(context, { template });
    for (const { message, fix } of violations) progress(`${message}\n${fix}`);
    const body = edit?.('') ?? '';
    if (invocation.format === 'json') {
      // A model's text fills no gap, as it passes no check.
      const { facts = [], gaps = [] } = brief?.(plainBody?.('') ?? body) ?? {};
      printJson({ base: local.names.base ?? change.base, title, body, facts, gaps });
    } else print(inertText(`${title}\n\n${body}`));
    return 0;
  },
};
