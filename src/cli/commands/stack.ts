import type { Change } from '../../change/change.js';
import { type Checkout, findBase, localCheckout } from '../../change/local-checkout.js';
import { readChange } from '../../change/read.js';
import { workTree } from '../../change/work-tree.js';
import type { Config } from '../../config/config.js';
import { teachRedactor } from '../../gate/teach.js';
import { commands } from '../../groups/commands/index.js';
import { placeText } from '../../project/ci/step.js';
import { paint } from '../../report/terminal.js';
import { UserError } from '../../support/errors.js';
import { inertText } from '../../support/inert.js';
import { count } from '../../support/words.js';
import type { Command, Invocation } from '../command.js';
import { localConfig } from '../local-config.js';
import { print, printJson, redactor } from '../output.js';

type Planned = Awaited<ReturnType<typeof commands.preview>>['commands'][number];
type Row = Pick<Planned, 'group' | 'reason'> & Partial<Planned>;

const INDENT = ' '.repeat(9);

/** The change that `check` would see. None with `--all`. */
async function changeOf(
  invocation: Invocation,
  config: Config,
  { git, head }: Checkout,
): Promise<Change | undefined> {
  if (invocation.has('all') || !head) return undefined;
  const base = await findBase(git, invocation.value('base') ?? config.ship['integration-branch']);
  return base && readChange(git, { base: base.sha, head });
}

function inFolder({ command = 'nothing', cwd = '.' }: Pick<Row, 'command' | 'cwd'>): string {
  return cwd === '.' ? command : `${command}  (in ${cwd})`;
}

function linesOf(row: Row): string[] {
  const { group, reason, first = [], notRun = [] } = row;
  const notes = [
    reason,
    ...first.map(
      (one) =>
        `First: ${inFolder(one)}, from ${one.source ? placeText(one.source) : 'commands.setup'}`,
    ),
    ...notRun.map(
      ({ command, source }) => `Not run: ${command}, from ${source && placeText(source)}`,
    ),
  ];
  return [
    `${paint('bold', group.padEnd(INDENT.length))}${inertText(inFolder(row))}`,
    ...notes.map((note) => `${INDENT}${paint('dim', inertText(note))}`),
  ];
}

function render(scope: string, rows: readonly Row[]): string {
  const ordered = commands.names.flatMap((group) => rows.filter((row) => row.group === group));
  return [scope, '', ...ordered.flatMap(linesOf)].join('\n');
}

export const command: Command = {
  about: `Shows the commands that "check" would run, each with the file and line that it
comes from. It runs nothing. On a branch with changes it shows the commands for
those files; otherwise, those for the whole repository.`,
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
    const change = await changeOf(invocation, config, checkout);
    if (change) await teachRedactor({ config, change, trusted: workTree(checkout.git), redactor });
    const preview = await commands.preview(checkout.git, change, config);
    const found = { commands: preview.commands, skipped: preview.skipped };
    const scope = preview.isWhole ? 'the whole repository' : count(preview.files, 'changed file');
    if (invocation.format === 'json') printJson(found);
    else print(render(`For ${scope}:`, [...found.commands, ...found.skipped]));
    return 0;
  },
};
