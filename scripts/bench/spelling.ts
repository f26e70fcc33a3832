// Prints a seeded sample of the spelling warnings on the last merged changes of real repositories,
// for labelling. If codespell is on the PATH, it reads the same added lines.
//
//   npm run bench:spelling -- [--seed 1] [--changes 100] [--sample 100] REPOSITORY...

import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Change } from '../../src/change/change.js';
import { Git } from '../../src/change/git.js';
import { EMPTY_TREE } from '../../src/change/git-tree.js';
import { readChange } from '../../src/change/read.js';
import { DEFAULT_CONFIG } from '../../src/config/config.js';
import { checkSpelling } from '../../src/groups/spelling/check.js';
import { isMachineWritten } from '../../src/project/file-kinds.js';
import { UserError } from '../../src/support/errors.js';
import { mergedChanges } from './merged-changes.js';

/** One misspelled word of one change. */
interface Warning {
  readonly id: string;
  readonly word: string;
  readonly where: string;
  readonly text: string;
}

interface Line {
  readonly change: string;
  readonly where: string;
  readonly text: string;
}

function warningOf({ change, where, text }: Line, word: string, column?: number): Warning {
  const start = Math.max(0, (column ?? text.indexOf(word)) - 40);
  const excerpt = text.slice(start, start + 100).replace(/\s+/g, ' ');
  return { id: `${change} ${word.toLowerCase()}`, word, where, text: excerpt.trim() };
}

/** Neither tool is given the repository's allowed words, so both start from their defaults. */
async function ours(change: Change, name: string, title: string): Promise<Warning[]> {
  const proposal = { title, fork: false, draft: false, labels: [] };
  const context = { change, proposal, config: DEFAULT_CONFIG, trusted: EMPTY_TREE };
  const warnings: Warning[] = [];
  for (const { message, path, line = 1, column, commit } of await checkSpelling(context)) {
    const word = /^"(\w+)"/.exec(message)?.[1];
    const subject = change.commits.find(({ sha }) => sha === commit)?.subject ?? title;
    const text = path ? ((await change.after.read(path))?.split('\n')[line - 1] ?? '') : subject;
    if (word) warnings.push(warningOf({ change: name, where: path ?? '-', text }, word, column));
  }
  return warnings;
}

async function linesOf(change: Change, name: string, title: string): Promise<Line[]> {
  const subjects = [title, ...change.commits.map(({ subject }) => subject)];
  const lines = subjects.map((text) => ({ change: name, where: '-', text }));
  for await (const block of change.diff()) {
    if (block.kind !== 'added' || isMachineWritten(block.path)) continue;
    for (const text of block.text.split('\n'))
      lines.push({ change: name, where: block.path, text });
  }
  return lines;
}

function codespell(lines: readonly Line[]): Warning[] {
  const input = lines.map(({ text }) => text.replace(/[\p{Cc}\u2028\u2029]/gu, ' ')).join('\n');
  const options = { input, encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
  const { stdout } = spawnSync('codespell', ['--stdin-single-line', '-'], options);
  return [...stdout.matchAll(/^(\d+): (\S+) ==>/gm)].flatMap(([, number, word = '']) => {
    const line = lines[Number(number) - 1];
    return line ? warningOf(line, word) : [];
  });
}

function distinct(warnings: readonly Warning[]): Map<string, Warning> {
  return new Map(warnings.toReversed().map((warning) => [warning.id, warning]));
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    changes: { type: 'string', default: '100' },
    sample: { type: 'string', default: '100' },
  },
});
if (positionals.length === 0) {
  console.error('Give the paths of git repositories: npm run bench:spelling -- REPOSITORY...');
  process.exit(2);
}

const hasCodespell = spawnSync('codespell', ['--version']).status === 0;
const all = { ours: [] as Warning[], theirs: [] as Warning[], changes: 0 };
for (const directory of positionals) {
  const git = new Git(resolve(directory));
  const lines: Line[][] = [];
  for (const { base, head, subject } of await mergedChanges(git, Number(values.changes))) {
    const name = head.slice(0, 10);
    const title = subject.startsWith('Merge ') ? '' : subject;
    try {
      const change = await readChange(git, { base, head });
      all.ours.push(...(await ours(change, name, title)));
      if (hasCodespell) lines.push(await linesOf(change, name, title));
      all.changes++;
    } catch (error) {
      // A partial clone lacks some files.
      if (!(error instanceof UserError)) throw error;
      console.error(`Left out ${name}: ${error.message}`);
    }
  }
  if (hasCodespell) all.theirs.push(...codespell(lines.flat()));
  console.error(`Read ${directory}`);
}

const [mine, theirs] = [distinct(all.ours), distinct(all.theirs)];

/** Ordered by a hash, so that the sample does not depend on the order of the arguments. */
function printSample(tool: string, own: typeof mine, other: typeof mine): void {
  const rank = ({ id }: Warning): string =>
    createHash('sha256').update(`${values.seed} ${id}`).digest('hex');
  const sample = [...own.values()]
    .sort((a, b) => rank(a).localeCompare(rank(b)))
    .slice(0, Number(values.sample));
  const shared = [...own.keys()].filter((id) => other.has(id)).length;
  console.log(`\n${tool}: ${own.size} warnings on ${all.changes} changes, ${shared} shared`);
  for (const [index, { id, where, text }] of sample.entries()) {
    console.log([index + 1, other.has(id) ? 'both' : 'only', id, where, text].join('\t'));
  }
}

printSample('pr-ship', mine, theirs);
if (hasCodespell) printSample('codespell', theirs, mine);
else console.log('\ncodespell is not on the PATH, so there is no comparison.');
