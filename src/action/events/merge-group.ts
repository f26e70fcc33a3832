import type { Outcome } from '../../core/report.js';
import { GROUPS, namesOf, narrowed } from '../../gate/groups.js';
import { queueRange } from '../payload.js';
import { placeCommands } from '../place-commands.js';
import { queuedLabels } from '../queued-labels.js';
import type { Run } from '../run.js';
import { gateChange, rulebookFor } from '../run-gate.js';

/** These judge files, which merging can change. The others judged the pull request before it queued. */
const ON_FILES = namesOf(GROUPS.filter(({ needs }) => needs === 'files'));

const NO_PULL_REQUEST = 'A merge group has no pull request. This runs on the pull request itself.';

export async function handle(run: Run): Promise<Outcome> {
  const range = queueRange(run);
  const fetched = await run.history.fetch(range);
  const { change } = fetched;
  const rulebook = await rulebookFor(run, change);
  const { labels, violations } = await queuedLabels(run, rulebook.config, ON_FILES);
  const placed = await placeCommands(run, fetched, rulebook);
  const { report } = await gateChange(run, {
    change,
    rulebook,
    proposal: { title: '', baseBranch: range.branch, fork: false, draft: false, labels },
    workspace: placed.workspace,
    groups: narrowed(run.inputs.groups, (group) => ON_FILES.includes(group)),
    earlier: [...placed.violations, ...violations],
  });
  const checks = report.checks.map((check) =>
    ON_FILES.includes(check.group) ? check : { ...check, reason: NO_PULL_REQUEST },
  );
  return { report: { ...report, checks }, operation: 'none' };
}
