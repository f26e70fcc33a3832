import { closingIssues } from '../conventions/issues.js';
import type { Workspace } from '../core/context.js';
import type { Violation } from '../core/finding.js';
import type { Lookups } from '../core/forge.js';
import { grade } from '../core/grade.js';
import type { CheckRun } from '../core/group.js';
import { hasLabel, type LabelPlan, type Plan } from '../core/plan.js';
import { type Report, withFindings } from '../core/report.js';
import { runGate } from '../gate/gate.js';
import type { GateContext } from '../gate/run-groups.js';
import { describe } from '../groups/describe/index.js';
import { UserError } from '../support/errors.js';
import { count, listOf } from '../support/words.js';
import { askedLabels } from './asked-labels.js';
import type { BranchState } from './branch-state.js';
import { checkIssues } from './issues.js';
import type { RepositoryAccess, Request } from './request.js';

/** A checked branch, and the pull request that it would get. */
export interface Shipment extends BranchState {
  readonly branch: string;
  readonly request: Request;
  readonly context: GateContext;
  readonly report: Report;
  readonly plan: Plan;
  readonly runs: readonly CheckRun[];
  /** Whether an issue is to be created for it. */
  readonly wantsIssue: boolean;
}

/** The colour that GitHub gives a label it creates. */
const GREY = 'ededed';

function stateViolations({ base, divergence, earlier }: BranchState): Violation[] {
  const violations: Violation[] = [];
  const { conflicts = [] } = divergence;
  if (conflicts.length > 0) {
    violations.push({
      rule: 'run/conflict',
      message: `${count(conflicts.length, 'file')} would conflict with ${base.name}: ${listOf(conflicts, 20)}.`,
      fix: `Merge ${base.name} into the branch and resolve them. Until then GitHub starts no pull_request workflow for it.`,
    });
  }
  if (earlier) {
    violations.push({
      rule: 'run/earlier-pull',
      message: `Pull request #${earlier.number} from this branch was ${earlier.state}, so the branch gets a new one.`,
      fix: `Nothing, unless #${earlier.number} holds discussion that the new one should link to.`,
    });
  }
  return violations;
}

/** Labels that were asked for are the person's: they are not recorded, so no later run removes them. */
async function withAsked(
  plan: LabelPlan,
  asked: readonly string[],
  forge: Lookups,
): Promise<LabelPlan> {
  if (asked.length === 0) return plan;
  const known = [...(await forge.labels()), ...plan.create.map(({ name }) => name)];
  const unknown = asked.filter((name) => !hasLabel(known, name));
  const unasked = (names: readonly string[]): string[] =>
    names.filter((name) => !hasLabel(asked, name));
  const { record } = plan;
  return {
    create: [...plan.create, ...unknown.map((name) => ({ name, color: GREY }))],
    add: [...asked, ...unasked(plan.add)],
    remove: unasked(plan.remove),
    record: record && ((added, failed) => record(unasked(added), failed)),
  };
}

/** Runs the gate on the pull request as it would stand. Writes nothing. */
export async function checkShipment(
  access: RepositoryAccess,
  request: Request,
  found: BranchState,
  { branch, workspace }: { readonly branch: string; readonly workspace: Workspace },
  known: readonly CheckRun[] = [],
): Promise<Shipment> {
  const { config, change, trusted, open, release } = found;
  const { forge, redactor, purpose, repository, progress } = access;
  const asked = askedLabels(request.labels, open, config);
  await checkIssues(request.issues, forge);
  const createsIssue =
    config.ship['create-issue'] && !open && !release && request.issues.length === 0;
  const proposal = {
    number: open?.number,
    title: found.title,
    body: open?.body ?? '',
    branch,
    baseBranch: found.base.name,
    defaultBranch: access.roles.defaultBranch,
    author: open?.author ?? access.requester,
    fork: access.fork !== undefined,
    draft: open?.draft ?? request.draft,
    labels: [...new Set([...(open?.labels ?? []), ...asked])],
    why: request.why,
    supplied: request.supplied,
    issues: request.issues,
  };
  // The issue is made only after the gate has passed, so the gate cannot ask for its link.
  const rules = createsIssue
    ? { ...config.rules, 'body/linked-issue': 'off' as const }
    : config.rules;
  // A release has its notes for a summary.
  const model = release ? undefined : access.model;
  const services = { redactor, purpose, repository, progress, forge, model };
  const context = {
    ...services,
    config: { ...config, rules },
    change,
    proposal,
    trusted,
    workspace,
  };
  const earlier = [...found.violations, ...stateViolations(found)];
  const { report, plan, retitled, runs } = await runGate(context, request.groups, earlier, known);

  if (request.supplied && !redactor.fault() && !runs.some(({ group }) => group === 'describe')) {
    throw new UserError(
      'Text was supplied for the description, but the describe group, which writes it, is left out or switched off.',
      'Let it run, or leave the text out.',
    );
  }

  const meant = plan.title ?? found.title;
  // A title that is already there is a person's, and stays as it is.
  const title = meant === open?.title ? meant : redactor.redact(meant);
  const described =
    release &&
    plan.body &&
    (await describe.planBody(context, { summary: release.notes, earlier: [...known, ...runs] }));
  const body = described?.edit ?? plan.body;
  const labels = await withAsked(plan.labels, asked, forge);
  const wantsIssue = createsIssue && closingIssues(body?.('') ?? '').length === 0;
  const judged = { context, report: retitled ?? report, plan: { title, body, labels } };
  return { ...found, ...judged, title, branch, request, runs, wantsIssue };
}

/** The gate's report, with what went wrong in the writes that followed it. */
export function reportWith({ report, config }: Shipment, violations: readonly Violation[]): Report {
  return withFindings(report, grade(violations, config));
}
