import { checkTitle } from '../conventions/title/check.js';
import type { CheckRun, Context } from '../core/context.js';
import type { Severity, Violation } from '../core/finding.js';
import { checkBranch } from '../groups/branch/check.js';
import { runStacks } from '../groups/commands/run.js';
import { checkCommits } from '../groups/commits/check.js';
import { checkPolicy } from '../groups/policy/check.js';
import { checkSecrets } from '../groups/secrets/check.js';
import { checkSpelling } from '../groups/spelling/check.js';
import { explain } from '../support/errors.js';
import { COMMAND_GROUPS, type Group } from './groups.js';

/** The run of a group that threw. One broken check must not hide what the others found. */
export function crashed(group: Group, error: unknown, atMost?: Severity): CheckRun {
  return { group, violations: [{ rule: 'run/failed', ...explain(error), atMost }] };
}

export function skipped(group: Group, reason: string): CheckRun {
  return { group, violations: [], skipped: reason };
}

/** `check` gives its violations, or the reason why there is nothing to check. */
export async function runCheck(
  group: Group,
  check: () => readonly Violation[] | string | Promise<readonly Violation[] | string>,
): Promise<CheckRun> {
  try {
    const outcome = await check();
    return typeof outcome === 'string' ? skipped(group, outcome) : { group, violations: outcome };
  } catch (error) {
    return crashed(group, error);
  }
}

export function judgeTitle({ proposal, change, config }: Context): Violation[] | string {
  const nothingToName = proposal.number === undefined && change.commits.length === 0;
  if (nothingToName && proposal.title === '') return 'There are no commits to take a title from.';
  return checkTitle(proposal.title, config);
}

function judgeBranch({ proposal, config }: Context): Violation[] | string {
  if (proposal.branch === undefined) return 'The head is not on a branch.';
  const violations = checkBranch(proposal.branch, config);
  // A fork's branch is its owner's business, and renaming it would close the pull request.
  return proposal.fork
    ? violations.map((violation) => ({ atMost: 'warning', ...violation }))
    : violations;
}

/** The repository's own spellchecker wins; ours steps in when none ran. */
async function runTools(context: Context, groups: ReadonlySet<Group>): Promise<CheckRun[]> {
  const wanted = COMMAND_GROUPS.filter((group) => groups.has(group));
  if (wanted.length === 0) return [];
  const runs = await runStacks(context, wanted).catch((error: unknown) =>
    wanted.map((group) => crashed(group, error)),
  );
  const isSpelling = ({ group }: CheckRun): boolean => group === 'spelling';
  const wasSpellchecked = runs.some((run) => isSpelling(run) && run.skipped === undefined);
  if (wasSpellchecked || !groups.has('spelling')) return runs;
  const worthListing = runs.filter(
    (run) => !isSpelling(run) || run.command || run.violations.length > 0,
  );
  return [...worthListing, await runCheck('spelling', () => checkSpelling(context))];
}

const BUILT_IN = [
  ['secrets', checkSecrets],
  ['policy', checkPolicy],
  ['title', judgeTitle],
  ['branch', judgeBranch],
  ['commits', checkCommits],
] as const;

/** Runs, side by side, the checks that do not depend on what the writers plan. */
export async function runChecks(context: Context, groups: ReadonlySet<Group>): Promise<CheckRun[]> {
  const builtIn = BUILT_IN.filter(([group]) => groups.has(group)).map(([group, check]) =>
    runCheck(group, () => check(context)),
  );
  return (await Promise.all([...builtIn, runTools(context, groups)])).flat();
}
