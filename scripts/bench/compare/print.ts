import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Comparison, RepositoryResult } from './assignment.js';

/** One kind of output of one comparison. */
interface Pair {
  readonly kind: string;
  readonly subject: string;
  readonly before: string;
  readonly after: string;
}

function pairsOf({ subject, before, after }: Comparison): Pair[] {
  return Object.entries(after).map(([kind, text]) => ({
    kind,
    subject,
    before: before[kind] ?? '',
    after: text,
  }));
}

function diffOf({ before, after }: Pair, scratch: string): string {
  writeFileSync(join(scratch, 'old'), before);
  writeFileSync(join(scratch, 'new'), after);
  const { stdout } = spawnSync(
    'git',
    ['diff', '--no-index', '--no-color', '--no-ext-diff', '--text', 'old', 'new'],
    { cwd: scratch, encoding: 'utf8', maxBuffer: 2 ** 28 },
  );
  return stdout.slice(stdout.indexOf('@@'));
}

/** One reworded message shows in hundreds of outputs, so the same changed lines are printed once. */
function printDifferences(different: readonly Pair[], scratch: string): void {
  const groups = new Map<string, { kind: string; diff: string; subjects: string[] }>();
  for (const pair of different) {
    const diff = diffOf(pair, scratch);
    const key = [pair.kind, ...(diff.match(/^[+-].*/gm) ?? [])].join('\n');
    const group = groups.get(key) ?? { kind: pair.kind, diff, subjects: [] };
    group.subjects.push(pair.subject);
    groups.set(key, group);
  }
  for (const { kind, diff, subjects } of groups.values()) {
    console.log([`=== ${kind}`, ...subjects.map((subject) => `in ${subject}`), diff].join('\n'));
  }
}

function row(kind: string, same: number | string, different: number | string): void {
  console.log(`${kind.padEnd(26)}${String(same).padStart(6)}${String(different).padStart(11)}`);
}

/** Prints each difference and then the counts. True if there is no difference. */
export function printComparison(results: readonly RepositoryResult[], scratch: string): boolean {
  const total = (key: 'changes' | 'multiCommit' | 'unreadable'): number =>
    results.reduce((sum, result) => sum + result[key], 0);
  if (total('changes') === 0) throw new Error('No change could be read, so nothing was compared.');
  const pairs = results.flatMap(({ comparisons }) => comparisons).flatMap(pairsOf);
  const different = pairs.filter(({ before, after }) => before !== after);
  printDifferences(different, scratch);

  const repositories = results.filter(({ changes }) => changes > 0).length;
  console.log(
    `${total('changes')} changes of ${repositories} repositories, ${total('multiCommit')} with`,
    `several commits. ${total('unreadable')} more could not be read.\n`,
  );
  row('', 'same', 'different');
  for (const kind of new Set(pairs.map((pair) => pair.kind))) {
    const countIn = (list: Pair[]): number => list.filter((pair) => pair.kind === kind).length;
    row(kind, countIn(pairs) - countIn(different), countIn(different));
  }
  return different.length === 0;
}
