// Runs two builds on real merged changes, and shows where what they give differs.
import { createHash } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Assignment, Repository } from './compare/assignment.js';
import { runInWorkers } from './compare/pool.js';
import { printComparison } from './compare/print.js';
import { positiveInteger } from './flags.js';

const USAGE = `Usage: npm run bench:compare -- [flags] OLD_DIST NEW_DIST [OWNER/NAME=]REPOSITORY...

  --changes N    Merged changes of each repository (default: 20)
  --labels FILE  JSON: "owner/name" → the names of its labels
  --cache FOLDER Keep the old build's results here, and use those that are there
  --jobs N       Repositories at a time (default: one for each core)

Exit codes: 0 the same, 1 a difference, 2 could not compare.`;

function repositoryOf(argument: string, labels: Record<string, string[]>): Repository {
  const [, owner = 'acme', given, folder = argument] =
    /^([\w.-]+)\/([\w.-]+)=(.+)$/.exec(argument) ?? [];
  const path = resolve(folder);
  const name = given ?? basename(path, '.git');
  return { owner, name, path, labels: labels[`${owner}/${name}`] };
}

/** Tells builds apart by content, so that one cache can serve several. */
function digestOf(dist: string): string {
  const files = readdirSync(dist, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  const hash = createHash('sha256');
  for (const file of files.sort()) hash.update(readFileSync(file));
  return hash.digest('hex').slice(0, 16);
}

async function compare(scratch: string): Promise<number> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      changes: { type: 'string', default: '20' },
      labels: { type: 'string' },
      cache: { type: 'string', default: join(scratch, 'cache') },
      jobs: { type: 'string', default: String(availableParallelism()) },
    },
  });
  const [oldDist, newDist, ...repositories] = positionals;
  if (!oldDist || !newDist || repositories.length === 0) throw new Error(USAGE);
  const labels: Record<string, string[]> = values.labels
    ? JSON.parse(readFileSync(values.labels, 'utf8'))
    : {};
  const shared = {
    oldDist: realpathSync(oldDist),
    newDist: realpathSync(newDist),
    count: positiveInteger('changes', values.changes),
    cache: resolve(values.cache, digestOf(oldDist)),
  };
  const assignments = repositories.map(
    (argument): Assignment => ({
      ...shared,
      repository: repositoryOf(argument, labels),
      scratch: mkdtempSync(join(scratch, 'worker-')),
    }),
  );
  const results = await runInWorkers(assignments, positiveInteger('jobs', values.jobs));
  return printComparison(results, scratch) ? 0 : 1;
}

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'pr-ship-compare-')));
try {
  process.exitCode = await compare(scratch);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
