import type { Outcome } from '../../core/report.js';
import { codeSpan } from '../../markdown/escape.js';
import { readBranchState } from '../../ship/branch-state.js';
import { checkShipment } from '../../ship/shipment.js';
import { describeBase } from '../../ship/wording.js';
import { UserError } from '../../support/errors.js';
import { branchWorkspace, workflowAccess } from '../dispatch/access.js';
import { requireSameCommit } from '../dispatch/commands-job.js';
import { deliver } from '../dispatch/deliver.js';
import { suppliedBy } from '../inputs.js';
import type { Run } from '../run.js';
import { titleOf } from '../run-gate.js';

const COPIED =
  'The job had checked out another commit, so commands ran in a copy of the branch, with the dependencies installed for that commit.';

function branchName(ref: string): string {
  if (!ref.startsWith('refs/tags/')) return ref.replace(/^refs\/heads\//, '');
  throw new UserError(
    `${ref.slice('refs/tags/'.length)} is a tag, and a pull request can come only from a branch.`,
    'Run the workflow from a branch, or name one in the "branch" input.',
  );
}

/** Checks a branch and, only if it passes, opens its pull request or updates the open one. */
export async function handle(run: Run): Promise<Outcome> {
  const { inputs } = run;
  const branch = branchName(inputs.branch ?? run.ref);
  const base = inputs.base?.replace(/^refs\/heads\//, '');
  const request = { ...inputs, base, supplied: await suppliedBy(inputs) };
  const { access, head } = await workflowAccess(run, branch);
  requireSameCommit(inputs.commandsPassed, branch, head);
  const found = await readBranchState(access, request, { branch, head });
  const { workspace, violations } = await branchWorkspace(run, found);
  const state = { ...found, violations: [...found.violations, ...violations] };
  const shipment = await checkShipment(access, request, state, { branch, workspace });
  const { title = shipment.title, notes, ...delivered } = await deliver(run, access, shipment);
  const ranInCopy =
    workspace.usable && workspace.isCopy && shipment.report.checks.some(({ command }) => command);
  return {
    ...delivered,
    title: titleOf(title, shipment.config),
    notes: [describeBase(shipment, codeSpan), ...(ranInCopy ? [COPIED] : []), ...notes],
  };
}
