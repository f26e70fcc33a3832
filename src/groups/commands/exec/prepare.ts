import type { Git } from '../../../change/git.js';
import type { Violation } from '../../../core/finding.js';
import { count, listOf } from '../../../support/words.js';
import type { Job } from '../plan/job.js';
import { keepingFiles } from './kept-files.js';
import { modifiedBetween, type Snapshot, snapshot } from './modified.js';
import type { Site } from './site.js';

interface Prepared {
  /** The tracked files as the checks will find them. */
  readonly state: Snapshot;
  readonly violations: readonly Violation[];
}

function rewritten(jobs: readonly Job[], paths: readonly string[], kept?: string): Violation {
  const all = jobs.flatMap(({ check }) => check.preparations ?? []).map(({ command }) => command);
  const commands = listOf([...new Set(all)], 3, 'or');
  const edits = kept ? ` Your uncommitted versions are in ${kept}.` : '';
  const next = kept
    ? 'Copy back what you need. To run other commands first, or none, set commands.setup.'
    : `If it belongs to this change, run ${commands} and commit the result.`;
  return {
    rule: 'run/modified-files',
    message: `Before the checks, ${commands} changed ${count(paths.length, 'file')}: ${listOf(paths, 10)}.${edits}`,
    fix: `The checks read the new content, and it was left in place. ${next}`,
    path: paths[0],
    atMost: kept ? 'warning' : 'notice',
  };
}

/**
 * Runs all preparations before any check starts, since they write what checks read. What they
 * rewrite is not put back: an edit that a person makes meanwhile would look just the same.
 */
export async function prepareAll(
  jobs: readonly Job[],
  site: Site,
  git: Git,
  before: Snapshot,
): Promise<Prepared> {
  if (!jobs.some(({ check }) => check.preparations?.length))
    return { state: before, violations: [] };
  const own = await keepingFiles(git, site.root, [...before.keys()], async () => {
    for (const job of jobs) await site.prepare(job);
  });
  const state = await snapshot(git);
  const paths = [...new Set([...(own?.paths ?? []), ...modifiedBetween(before, state)])];
  return { state, violations: paths.length > 0 ? [rewritten(jobs, paths, own?.folder)] : [] };
}
