// What a run of `check` judged, and what it left out, in words.

import type { Judged, LeftOut } from '../core/report.js';
import { count, listOf, shortSha } from '../support/words.js';

const MOST_NAMES = 3;

function named(name: string | undefined, sha: string): string {
  return name ? `${name} (${shortSha(sha)})` : shortSha(sha);
}

export function judgedWords(judged: Judged): string {
  const { base, baseName, head, headName, commits, files } = judged;
  const from = base ? named(baseName, base) : undefined;
  if (head === '') {
    const against = from ? `against ${from}` : 'for the first commit';
    return files > 0
      ? `Checked ${count(files, 'staged file')} ${against}.`
      : `Nothing new is staged ${against}.`;
  }
  const to = named(headName, head);
  if (commits > 0) {
    const against = from ? `against ${from}` : 'from its first commit on';
    return `Checked ${count(commits, 'commit')} and ${count(files, 'file')}: ${to} ${against}.`;
  }
  const none = `Checked 0 commits: the base, ${from}, has all of ${to}.`;
  return `${none} To check commits that it has, name an earlier base: \`pr-ship check --base REF\`.`;
}

const STAGE_THEM = 'To check, use `git add` and `pr-ship check --staged`.';

const LEFT_OUT: Readonly<Record<LeftOut['kind'], readonly [what: string, advice: string]>> = {
  staged: ['staged file', 'To check, run `pr-ship check --staged`.'],
  unstaged: ['unstaged file', STAGE_THEM],
  untracked: ['untracked path', STAGE_THEM],
  deleted: ['deleted ref', ''],
  'no-new-commits': ['ref', 'Every commit there is on a remote, or is checked above.'],
  'not-a-commit': ['non-commit ref', 'Only commits can be checked.'],
  unnamed: [
    'unpushed ref',
    'pre-commit names only one ref of a push. To check another, run `pr-ship check --head REF`.',
  ],
};

export function leftOutWords({ kind, names }: LeftOut): string {
  const [what, advice] = LEFT_OUT[kind];
  return `Left out: ${count(names.length, what)} (${listOf(names, MOST_NAMES)}). ${advice}`.trimEnd();
}
