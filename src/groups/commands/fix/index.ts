import { realpathSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Edits } from '../../../change/edits.js';
import { Git } from '../../../change/git.js';
import { workTree } from '../../../change/work-tree.js';
import type { Violation } from '../../../core/finding.js';
import { isOn } from '../../../core/grade.js';
import type { GroupName } from '../../../core/rule.js';
import { listOf } from '../../../support/words.js';
import { filesOnDisk } from '../disk.js';
import { childEnvironment, credentialsIn } from '../exec/environment.js';
import { Executor } from '../exec/executor.js';
import { ifInterrupted } from '../exec/interrupts.js';
import { Site } from '../exec/site.js';
import { DEFAULT_GROUPS } from '../names.js';
import { failedPreparation } from '../output/setup-faults.js';
import { groupsOf } from '../plan/coverage.js';
import { planStacks } from '../plan/plan.js';
import { provideTools } from '../provide/index.js';
import type { CommandsContext } from '../settings.js';
import { copyWorkTree, NO_REPOSITORY } from './copy.js';
import { type Fixer, fixersFor, type Unfixable } from './fixers.js';
import { leftovers } from './leftovers.js';
import { Rounds } from './rounds.js';

interface Places {
  /** The work tree. */
  readonly root: string;
  /** A temporary folder, which the caller removes unless the run is interrupted. */
  readonly scratch: string;
  /** Nothing is installed in the work tree either. */
  readonly dryRun: boolean;
}

interface Fixed {
  /** What the tools could not fix, and the tools that could not run. */
  readonly violations: readonly Violation[];
  readonly skipped: readonly Unfixable[];
}

export interface Fixes {
  /** Whether a spellchecker of the repository's own is for these files. */
  readonly hasSpellchecker: boolean;
  /** Adds the tools' fixes to `edits`. It writes no file of the work tree. */
  make(edits: Edits): Promise<Fixed>;
}

/** The copy, with each fixer's tool provided and its preparations made. Gives those that are ready. */
async function setUp(
  fixers: readonly Fixer[],
  context: CommandsContext,
  { root, scratch, dryRun }: Places,
): Promise<{ site: Site; ready: Fixer[]; violations: Violation[] }> {
  const { config, redactor, progress } = context;
  for (const credential of credentialsIn(process.env)) redactor.remember(credential);
  const env = childEnvironment({ ...process.env, ...NO_REPOSITORY });
  const real = realpathSync.native(root);
  // Some tools take the project's name from its folder.
  const copy = join(realpathSync.native(scratch), 'copy', basename(real));
  const executorIn = (folder: string): Executor => new Executor(folder, env, config.stacks.timeout);
  const jobs = fixers.map(({ job }) => job);
  if (dryRun) await copyWorkTree(real, copy);
  const provisions = await provideTools(jobs, executorIn(dryRun ? copy : real), context);
  if (!dryRun) await copyWorkTree(real, copy);
  const site = new Site(executorIn(copy), progress, (job) => {
    const provision = provisions.get(job);
    return provision && 'tools' in provision ? provision.tools : undefined;
  });

  const ready: Fixer[] = [];
  const violations: Violation[] = [];
  for (const fixer of fixers) {
    const provision = provisions.get(fixer.job);
    const missing = provision && 'failure' in provision ? provision.failure : undefined;
    const unprepared = missing ? undefined : await site.prepare(fixer.job);
    // Without its generated files, a linter may take what is needed for unused, and remove it.
    const failure = unprepared
      ? failedPreparation(fixer.job, unprepared, undefined, redactor)
      : missing;
    if (failure) violations.push(...failure.violations);
    else ready.push(fixer);
  }
  return { site, ready, violations };
}

async function runFixers(
  fixers: readonly Fixer[],
  edits: Edits,
  context: CommandsContext,
  places: Places,
): Promise<Fixed> {
  if (fixers.length === 0) return { violations: [], skipped: [] };
  const { change, config, redactor, progress } = context;
  const { site, ready, violations } = await setUp(fixers, context, places);
  const rounds = new Rounds(site, edits, change, progress);
  const restless = (await rounds.settle(ready)).map(({ name }) => name);
  const run = { root: site.root, seconds: config.stacks.timeout, redactor };
  for (const [fixer, result] of rounds.results)
    violations.push(...(await leftovers(fixer, result, run)));
  if (restless.length > 0) {
    violations.push({
      rule: 'run/setup',
      message: `The fixes of ${listOf(restless, 5)} do not come to rest: each run changes the files again.`,
      fix: 'For a maintainer: make the settings of these tools agree.',
    });
  }
  const skipped = [...rounds.spared].map(([{ name }, paths]) => ({
    name,
    reason: `It would rewrite old lines of ${listOf([...paths], 5)}, and the repository does not say that it applies there.`,
  }));
  return { violations, skipped };
}

/** Chooses the fixers of the checks that the change would get. */
export async function planFixes(
  context: CommandsContext,
  wanted: readonly GroupName[],
  places: Places,
): Promise<Fixes> {
  const { change, config } = context;
  const groups = DEFAULT_GROUPS.filter(
    (group) => wanted.includes(group) && isOn(`${group}/command`, config),
  );
  const files = filesOnDisk(places.root, change.files);
  const { jobs, refusals } = await planStacks({
    tree: workTree(new Git(places.root)),
    workflows: change.target,
    directory: '.',
    files,
    groups,
    commands: config.commands,
  });
  const changed = files.flatMap(({ path, gone }) => (gone ? [] : path));
  const { fixers, unfixable } = await fixersFor(jobs, groups, changed);
  const refused = refusals.map(({ path, reason }) => ({ name: path, reason }));
  return {
    hasSpellchecker:
      jobs.some(({ check }) => groupsOf(check).includes('spelling')) ||
      refusals.some(({ group }) => group === 'spelling'),
    async make(edits) {
      const withdraw = ifInterrupted(() =>
        rmSync(places.scratch, { recursive: true, force: true, maxRetries: 3 }),
      );
      const { violations, skipped } = await runFixers(fixers, edits, context, places).finally(
        withdraw,
      );
      return { violations, skipped: [...unfixable, ...refused, ...skipped] };
    },
  };
}
