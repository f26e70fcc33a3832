import type { ChangedFile } from '../../change/change.js';
import { type Checkout, findBase, localCheckout } from '../../change/local-checkout.js';
import { readChange } from '../../change/read.js';
import type { Config } from '../../config/config.js';
import { commands } from '../../groups/commands/index.js';
import { secrets } from '../../groups/secrets/index.js';
import { paint } from '../../report/terminal.js';
import { UserError } from '../../support/errors.js';
import { inertText } from '../../support/inert.js';
import { count } from '../../support/words.js';
import type { Command, Invocation } from '../command.js';
import { localConfig } from '../local.js';
import { print, printJson } from '../output.js';

interface Row {
  readonly group: string;
  readonly command?: string;
  readonly cwd?: string;
  readonly reason: string;
}

/** The files that `check` would see. None on the base itself, or with `--all`. */
async function changedFiles(
  invocation: Invocation,
  config: Config,
  { git, head }: Checkout,
): Promise<readonly ChangedFile[]> {
  if (invocation.has('all') || !head) return [];
  const base = await findBase(git, invocation.value('base') ?? config.ship['integration-branch']);
  return base ? (await readChange(git, { base: base.sha, head })).files : [];
}

function render(scope: string, rows: readonly Row[]): string {
  const lines = commands.names
    .flatMap((group) => rows.filter((row) => row.group === group))
    .flatMap(({ group, command, cwd, reason }) => {
      const where = cwd === '.' ? '' : `  (in ${cwd})`;
      const what = command ? inertText(command + where) : 'nothing';
      return [
        `${paint('bold', group.padEnd(9))}${what}`,
        `${' '.repeat(9)}${paint('dim', inertText(reason))}`,
      ];
    });
  return [scope, '', ...lines].join('\n');
}

export const command: Command = {
  about: `Shows the lint, format and spelling commands that "check" would run, and why.
It runs nothing. On a branch with changes it shows the commands for those
files; otherwise, those for the whole repository.`,
  flags: {
    base: { value: 'REF', help: 'What it would merge into (default: the default branch)' },
    all: { help: 'Show the whole repository, whatever has changed' },
  },
  examples: ['pr-ship stack', 'pr-ship stack --all --format json'],
  async run(invocation) {
    const [config, checkout] = await Promise.all([
      localConfig(invocation),
      localCheckout(invocation.cwd),
    ]);
    if (!checkout.root)
      throw new UserError('A bare repository has no files to check.', 'Run it in a work tree.');
    const changed = await changedFiles(invocation, config, checkout);
    const preview = await commands.preview(checkout.git, changed, config);
    const { redact } = secrets.createRedactor();
    const found = {
      commands: preview.commands.map((row) => ({ ...row, command: redact(row.command) })),
      skipped: preview.skipped.map((row) => ({ ...row, reason: redact(row.reason) })),
    };
    const scope = preview.isWhole ? 'the whole repository' : count(preview.files, 'changed file');
    if (invocation.format === 'json') printJson(found);
    else print(render(`For ${scope}:`, [...found.commands, ...found.skipped]));
    return 0;
  },
};
