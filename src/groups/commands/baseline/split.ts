import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Change } from '../../../change/change.js';
import type { Git } from '../../../change/git.js';
import { groupBy } from '../../../support/group-by.js';
import type { Problem } from '../output/formats.js';
import type { Reading } from '../output/reading.js';
import { diffFiles, hunksIn } from './line-map.js';
import { newProblems, type Versions, type Worded } from './match.js';
import { comparable, renamed } from './wording.js';

/** Read from disk, since that is what the tools saw: a test merge, or a person's uncommitted edits. */
async function versionsOf(git: Git, before: string, after: string): Promise<Versions> {
  const [old, now] = [readFileSync(before, 'latin1'), readFileSync(after, 'latin1')];
  const options = ['--unified=0', '--ignore-cr-at-eol'];
  const diff = old === now ? '' : await diffFiles(git, before, { file: after }, options);
  return { hunks: hunksIn(diff), before: old.split('\n'), after: now.split('\n') };
}

/** The problems of the change that the base does not have. */
export async function freshProblems(
  head: Reading,
  base: Reading,
  { files }: Change,
  git: Git,
): Promise<Set<Problem>> {
  const changed = new Map(files.map((file) => [file.path, file]));
  const onBase = groupBy(base.problems, ({ path }) => path);
  const fresh = new Set<Problem>();
  for (const [path, now] of groupBy(head.problems, (problem) => problem.path)) {
    const file = changed.get(path);
    const previous = file?.previousPath ?? path;
    const old = (file?.status !== 'added' && onBase.get(previous)) || [];
    const worded = (problem: Problem, { root }: Reading): Worded => {
      const message = root === base.root && file ? renamed(problem.message, file) : problem.message;
      // A warning that the change's config turns into an error is new.
      return { problem, wording: `${problem.mild} ${comparable(message, root)}` };
    };
    const found =
      old.length === 0
        ? now
        : newProblems(
            now.map((problem) => worded(problem, head)),
            old.map((problem) => worded(problem, base)),
            await versionsOf(git, join(base.root, previous), join(head.root, path)),
          );
    for (const problem of found) fresh.add(problem);
  }
  return fresh;
}
