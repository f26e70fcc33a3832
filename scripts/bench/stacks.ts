// Compares the commands chosen for real repositories with labelled ones, by the tools that they run.
// It reads commits and runs nothing of the repositories'.
//
//   npm run bench:stacks -- LABELS.tsv 'clones/{owner}/{name}'
//
// The table has the columns repo, head, and one for each group whose name starts as in COLUMNS.

import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Git } from '../../src/change/git.js';
import { gitTree } from '../../src/change/git-tree.js';
import { COMMAND_GROUPS } from '../../src/groups/commands/names.js';
import { commandOf } from '../../src/groups/commands/plan/job.js';
import { planStacks } from '../../src/groups/commands/plan/plan.js';
import { wholeRepository } from '../../src/groups/commands/plan/scope.js';
import { analyseScript } from '../../src/groups/commands/script/analyse.js';
import { Folder } from '../../src/project/folder.js';

const COLUMNS = ['lint_', 'format_', 'spell_'];

/** `unread`: the label runs no tool of the catalogue, so the two must be compared by reading. */
type Verdict = 'same' | 'differs' | 'unread';

/** Prints the choice for one repository, and gives the verdict on each of its labels. */
async function compare(clone: string, head: string, labels: readonly string[]): Promise<Verdict[]> {
  const tree = gitTree(new Git(resolve(clone)), head);
  const files = wholeRepository(await tree.paths());
  const request = { tree, directory: '.', files, groups: COMMAND_GROUPS, commands: {} };
  const { jobs } = await planStacks(request);
  for (const command of new Set(jobs.map(({ check }) => commandOf({ check, operands: [] }))))
    console.log(`  chose    ${command}`);

  const chosen = jobs.flatMap(({ check }) => check.effects.uses.map(({ tool }) => tool.name));
  const verdicts: Verdict[] = [];
  for (const label of labels) {
    const { uses } = await analyseScript(label, await Folder.root(tree));
    const isSame = uses.every(({ tool }) => chosen.includes(tool.name));
    const known = isSame ? 'same' : 'differs';
    verdicts.push(uses.length > 0 ? known : 'unread');
    console.log(`  ${verdicts.at(-1)?.padEnd(8)} ${label}`);
  }
  return verdicts;
}

const [table, pattern] = process.argv.slice(2);
if (!table || !pattern) throw new Error("Give LABELS.tsv and a path such as 'clones/{name}'.");
const [header = [], ...rows] = readFileSync(table, 'utf8')
  .trim()
  .split(/\r?\n/)
  .map((line) => line.split('\t'));

const verdicts: Verdict[] = [];
for (const row of rows) {
  const cell = (start: string): string =>
    row[header.findIndex((name) => name.startsWith(start))] ?? '';
  const [owner = '', name = ''] = cell('repo').split('/');
  // A label may end in a remark, and one that starts with a dash names no command.
  const labels = COLUMNS.map((column) => cell(column).replace(/ [[(].*/, '')).filter((label) =>
    /^[^-]/.test(label),
  );
  console.log(cell('repo'));
  const clone = pattern.replace('{owner}', owner).replace('{name}', name);
  verdicts.push(...(await compare(clone, cell('head'), labels)));
}
const tally = ['same', 'differs', 'unread'].map(
  (kind) => `${verdicts.filter((verdict) => verdict === kind).length} ${kind}`,
);
console.log(`\n${verdicts.length} labels in ${rows.length} repositories: ${tally.join(', ')}.`);
