import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Git } from '../../../change/git.js';
import type { Violation } from '../../../core/finding.js';
import { count, listOf } from '../../../support/words.js';
import { isRegularFile } from '../disk.js';
import type { Job } from '../plan/job.js';
import { modifiedBetween, type Snapshot, snapshot } from './modified.js';
import type { Site } from './site.js';

interface Prepared {
  /** The tracked files as the checks will find them. */
  readonly state: Snapshot;
  readonly violations: readonly Violation[];
}

/** Copies files with uncommitted edits, which git could not bring back. */
function keepEdits(root: string, paths: readonly string[]): string | undefined {
  if (paths.length === 0) return undefined;
  const folder = mkdtempSync(join(tmpdir(), 'pr-ship-edits-'));
  for (const path of paths) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    copyFileSync(join(root, path), join(folder, path));
  }
  return folder;
}

function rewritten(jobs: readonly Job[], paths: readonly string[], kept?: string): Violation {
  const all = jobs.flatMap(({ check }) => check.preparations ?? []).map(({ command }) => command);
  const commands = listOf([...new Set(all)], 3, 'or');
  const edits = kept ? ` Your uncommitted versions are in ${kept}.` : '';
  return {
    rule: 'run/modified-files',
    message: `Before the checks, ${commands} rewrote ${count(paths.length, 'tracked file')}: ${listOf(paths, 10)}.${edits}`,
    fix: `The checks read the new content, and it was left in place. If it belongs to this change, run ${commands} and commit the result.`,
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
  const edited = [...before.keys()].filter((path) => isRegularFile(join(site.root, path)));
  const kept = keepEdits(site.root, edited);
  for (const job of jobs) await site.prepare(job);
  const state = await snapshot(git);
  const paths = modifiedBetween(before, state);
  const spared = edited.filter((path) => !paths.includes(path));
  const isNeeded = spared.length < edited.length;
  if (kept) {
    for (const path of isNeeded ? spared : ['']) rmSync(join(kept, path), { recursive: true });
  }
  const violations = paths.length > 0 ? [rewritten(jobs, paths, isNeeded ? kept : undefined)] : [];
  return { state, violations };
}
