import type { Tree } from '../../../../change/tree.js';
import { type CiJob, readCi } from '../../../../project/ci/jobs.js';
import type { CiStep } from '../../../../project/ci/step.js';
import type { Folder } from '../../../../project/folder.js';
import type { CommandGroup } from '../../names.js';
import type { Check } from '../job.js';
import { whatComesBefore } from './before.js';
import { checksOf } from './checks.js';
import { type CiCommand, commandsOfRun } from './commands.js';
import { type Candidate, withoutRepeats } from './repeats.js';

/** How CI runs pre-commit. */
export interface CiHooks {
  runs(id: string): boolean;
  /** A hook's check, with what its job does first. */
  adopt(check: Check): Check;
}

/** What the repository's workflows say of its checks. */
export interface CiOffer {
  readonly checks: readonly Pick<Candidate, 'check' | 'startsFor'>[];
  readonly hooks?: CiHooks | undefined;
  /** A part of CI that may lint could not be read, so what is not seen here may still count. */
  readonly isPartial: boolean;
}

const MAY_LINT = /lint|check|style|quality|test|\bci\b/i;
const HOOK_OPTION_WITH_VALUE =
  /^(?:-c|--config|--hook-stage|--(?:from|to)-ref|--color|--skip|-s|-o)$/;

/** Gives a check its place in a job. */
async function inJob(
  command: CiCommand,
  commands: readonly CiCommand[],
  steps: readonly CiStep[],
): Promise<(check: Check) => Check> {
  const { step, source } = command;
  const earlier = steps.slice(0, steps.indexOf(step));
  const before = await whatComesBefore(commands.slice(0, commands.indexOf(command)), earlier);
  return (check) => ({
    source,
    ...check,
    ci: { step, earlier, unrun: before.unrun },
    pins: { ...command.pins, ...check.pins },
    // A published hook brings all that it needs.
    preparations: check.pins ? [] : before.preparations,
    effects: { ...check.effects, installs: [...before.installs, ...check.effects.installs] },
  });
}

/** The hooks that `pre-commit run [id]` runs, less those in `SKIP`. */
function hookFilter(args: readonly string[], { env, words }: CiCommand): CiHooks['runs'] {
  const end = args.includes('--files') ? args.indexOf('--files') : args.length;
  const named = args
    .slice(0, end)
    .filter(
      (arg, at) =>
        /^\w[\w-]*$/.test(arg) && arg !== 'run' && !HOOK_OPTION_WITH_VALUE.test(args[at - 1] ?? ''),
    );
  const own = words.find(({ text }) => text.startsWith('SKIP='))?.text.slice('SKIP='.length);
  const skipped = (own ?? env.SKIP ?? '').split(/\s*,\s*/);
  return (id) => (named.length === 0 || named.includes(id)) && !skipped.includes(id);
}

class Reader {
  readonly candidates: Candidate[] = [];
  readonly hooks: CiHooks[] = [];

  constructor(
    private readonly root: Folder,
    private readonly groups: readonly CommandGroup[],
  ) {}

  async read(run: readonly CiStep[], { startsFor }: CiJob): Promise<void> {
    const commands = await commandsOfRun(run, this.root);
    const lastLook = commands.findLastIndex(({ effects }) => effects.comparisons.length > 0);
    for (const [at, command] of commands.entries()) {
      const { step, excused, conditional, effects } = command;
      // A step that may fail, so that a later one can push its fixes, still shows which hooks count.
      const checks =
        step.mayFail || excused ? [] : await checksOf(command, this.groups, at <= lastLook);
      if (checks.length + effects.hookRuns.length === 0) continue;
      const adopt = await inJob(command, commands, run);
      for (const check of checks)
        this.candidates.push({ check: adopt(check), run, conditional, startsFor });
      for (const args of effects.hookRuns)
        this.hooks.push({ runs: hookFilter(args, command), adopt });
    }
  }
}

/** Reads the workflows of one tree, and follows their commands through the files under `root`. */
export async function ciOffer(
  workflows: Tree,
  root: Folder,
  groups: readonly CommandGroup[],
): Promise<CiOffer> {
  const { jobs, elsewhere, problems } = await readCi(workflows);
  const reader = new Reader(root, groups);
  for (const job of jobs) {
    for (const run of job.runs) await reader.read(run, job);
  }
  const [first] = reader.hooks;
  return {
    checks: await withoutRepeats(reader.candidates),
    hooks: first && { ...first, runs: (id) => reader.hooks.some(({ runs }) => runs(id)) },
    isPartial:
      problems.length > 0 || elsewhere.some((uses) => MAY_LINT.test(uses.replace(/.*\//, ''))),
  };
}
