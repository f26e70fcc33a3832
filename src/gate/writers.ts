import type { CheckRun, Context } from '../core/context.js';
import { type BodyEdit, type LabelPlan, NO_LABEL_CHANGES, type Plan } from '../core/plan.js';
import { checkBody } from '../groups/body/check.js';
import { planBody } from '../groups/describe/plan.js';
import { planLabels } from '../groups/labels/plan.js';
import { crashed, runCheck } from './checks.js';
import type { Group } from './groups.js';

interface Planned {
  readonly run: CheckRun;
  readonly edit?: BodyEdit;
  readonly plan?: LabelPlan;
}

/** A writer that fails is a warning: a missing label or summary is no reason to block a merge. */
async function runWriter(
  group: Group,
  write: () => Promise<Omit<CheckRun, 'group'> & Omit<Planned, 'run'>>,
): Promise<Planned> {
  try {
    const { violations, skipped, edit, plan } = await write();
    return { run: { group, violations, skipped }, edit, plan };
  } catch (error) {
    return { run: crashed(group, error, 'warning') };
  }
}

/** The groups that need a pull request: the two writers, and the rules on the body they leave. */
export async function runWriters(
  context: Context,
  groups: ReadonlySet<Group>,
): Promise<{ runs: CheckRun[]; plan: Plan }> {
  const [body, labels] = await Promise.all([
    groups.has('describe') ? runWriter('describe', () => planBody(context)) : undefined,
    groups.has('labels') ? runWriter('labels', () => planLabels(context)) : undefined,
  ]);
  // The planned body is judged, so that the verdict is the same whether or not the write succeeds.
  const current = context.proposal.body ?? '';
  const rules = groups.has('body')
    ? await runCheck('body', () => checkBody(context, () => body?.edit?.(current) ?? current))
    : undefined;
  return {
    runs: [rules, body?.run, labels?.run].filter((run) => run !== undefined),
    plan: { body: body?.edit, labels: labels?.plan ?? NO_LABEL_CHANGES },
  };
}
