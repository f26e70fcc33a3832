// Counts the merged titles that would be blocked before and after `pr-ship init`.
// It works in temporary clones, and runs nothing of the repositories'.
//
//   npm run bench:adoption -- REPOSITORY...

import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Audit } from '../../src/init/audit/audit.js';

const CLI = fileURLToPath(new URL('../../dist/cli/index.js', import.meta.url));
const RECENT = 100;
/** `init` is also run this many changes back, and judged on those that it has not seen. */
const UNSEEN = 50;

/** Stated apart from the product, to tell which repositories ought to keep the check. */
const CONVENTIONAL =
  /^(?:feat|fix|docs|style|refactor|perf|test|build|ci|chore|revert)(?:\(.+\))?!?: \S/;
const FOLLOWS_NO_PRESET = 'tweak the export';

interface Tally {
  readonly titles: number;
  readonly blocked: number;
}

function git(cwd: string, ...args: string[]): string {
  return execFileSync('git', args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();
}

function prShip(cwd: string, ...args: string[]): string {
  const options = { cwd, encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28 } as const;
  return execFileSync(process.execPath, [CLI, ...args, '--format', 'json'], options);
}

function titledChanges(clone: string, tip: string, last: number): Audit['changes'] {
  const { changes }: Audit = JSON.parse(prShip(clone, 'audit', '--base', tip, '--last', `${last}`));
  return changes.filter(({ checked }) => checked.includes('title'));
}

function tally(changes: Audit['changes']): Tally {
  const blocked = changes.filter(({ findings }) =>
    findings.some(({ rule, severity }) => rule.startsWith('title/') && severity === 'error'),
  );
  return { titles: changes.length, blocked: blocked.length };
}

/** Leaves the clone as it was at one commit, with nothing that `init` wrote. */
function rewind(clone: string, commit: string): void {
  git(clone, 'clean', '--force', '-dx');
  git(clone, 'checkout', '--force', '-B', 'main', commit);
}

function measure(clone: string): { conventional: number; enforced: boolean; tallies: Tally[] } {
  const tip = git(clone, 'rev-parse', 'HEAD');
  rewind(clone, tip);
  const byDefault = titledChanges(clone, tip, RECENT);
  const peoples = byDefault.filter(({ commit }) => {
    const authors = git(clone, 'log', '--no-merges', '--format=%an', `${commit}^..${commit}`);
    return !/\bbot\b/i.test(authors);
  });
  const conventional = peoples.filter(({ title }) => CONVENTIONAL.test(title)).length;
  prShip(clone, 'init');
  const fitted = tally(titledChanges(clone, tip, RECENT));
  const probe = spawnSync(process.execPath, [CLI, 'title', FOLLOWS_NO_PRESET], { cwd: clone });
  rewind(clone, `${tip}~${UNSEEN}`);
  prShip(clone, 'init');
  return {
    conventional: conventional / peoples.length,
    enforced: probe.status === 1,
    tallies: [tally(byDefault), fitted, tally(titledChanges(clone, tip, UNSEEN))],
  };
}

const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;
const cell = ({ blocked, titles }: Tally): string => `${blocked} of ${titles}`;

const repositories = process.argv.slice(2);
if (repositories.length === 0) throw new Error('Give the paths of some clones.');
console.log("Repository\tPeople's titles conventional\tEnforced\tBy default\tAfter init\tUnseen");
const rows = repositories.map((repository) => {
  const clone = mkdtempSync(join(tmpdir(), 'pr-ship-adoption-'));
  try {
    git(clone, 'clone', '--shared', '--no-checkout', resolve(repository), '.');
    // Other tools' settings for titles are at the root or in workflows.
    git(clone, 'sparse-checkout', 'set', '.github');
    // The remote's branches would show `init` the future.
    git(clone, 'remote', 'remove', 'origin');
    const { conventional, enforced, tallies } = measure(clone);
    const cells = [percent(conventional), enforced ? 'yes' : 'no', ...tallies.map(cell)];
    console.log([basename(repository), ...cells].join('\t'));
    return tallies;
  } finally {
    rmSync(clone, { recursive: true, force: true });
  }
});
const totals = [0, 1, 2].map((column) => {
  const sum = (key: keyof Tally): number =>
    rows.reduce((total, row) => total + (row[column]?.[key] ?? 0), 0);
  const total = { titles: sum('titles'), blocked: sum('blocked') };
  return `${cell(total)} (${percent(total.blocked / total.titles)})`;
});
console.log(['All', '', '', ...totals].join('\t'));
