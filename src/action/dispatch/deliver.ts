import { WORKFLOW_BOT } from '../../conventions/bots.js';
import type { Violation } from '../../core/finding.js';
import { type ForgeError, failedWith, writeFailed } from '../../core/forge-error.js';
import { type Outcome, withFindings } from '../../core/report.js';
import { codeSpan } from '../../markdown/escape.js';
import { preview } from '../../ship/preview.js';
import { newPull, type Published, publish } from '../../ship/publish.js';
import type { RepositoryAccess } from '../../ship/request.js';
import { reportWith, type Shipment } from '../../ship/shipment.js';
import { describeWaiting } from '../../ship/wording.js';
import { listOf } from '../../support/words.js';
import type { Run } from '../run.js';
import { postPassingStatus } from './status.js';

interface Delivery extends Omit<Outcome, 'title' | 'notes'> {
  /** Present when there is a pull request. */
  readonly title?: string;
  readonly notes: readonly string[];
}

function withheld({ report, open }: Shipment): Delivery {
  const left = open
    ? `Pull request #${open.number} was left as it is`
    : 'No pull request was opened';
  const notes = [`${left}, because a check failed. Fix it and run the workflow again.`];
  return { report, operation: 'none', pull: open, title: open?.title, labels: open?.labels, notes };
}

function rehearsed(shipment: Shipment, reason: string): Delivery {
  const { labels, writes } = preview(shipment);
  const unwritten = writes && { reason, ...writes };
  const { report, open } = shipment;
  return { report, operation: 'none', pull: open, labels, unwritten, notes: [] };
}

/** The workflow may not open it, but a person can, in one click. */
function handedOver(
  access: RepositoryAccess,
  shipment: Shipment,
  { message, fix }: ForgeError,
): Delivery {
  const link = access.forge.linkToOpen(access.repository.url, newPull(access, shipment));
  const finding = { rule: 'run/failed', severity: 'error', message } as const;
  return {
    ...rehearsed(shipment, message),
    report: withFindings(shipment.report, [
      { ...finding, fix: `${fix} Until then, open it with the link in the job summary.` },
    ]),
    notes: [`**[Open the pull request yourself](${link})**, with its title and body filled in.`],
  };
}

/** GitHub makes the waiting runs a moment after the pull request, so a new one may show none yet. */
async function awaitedApproval(
  access: RepositoryAccess,
  { pull, operation }: Published,
): Promise<Violation[]> {
  if (pull.author !== WORKFLOW_BOT) return [];
  const held = await access.forge.heldRuns(pull.head.sha).catch(() => []);
  if (held.length === 0 && operation !== 'created') return [];
  const names = held.length > 0 ? ` (${listOf(held, 10)})` : '';
  return [
    {
      rule: 'run/approval',
      atMost: 'warning',
      message: `The workflow's own token opened this pull request, so other workflows${names} wait for approval before they run on it.`,
      fix: 'Approve them on the pull request, or push a commit. To have them start by themselves, pass a GitHub App token as "token".',
    },
  ];
}

async function concluded(
  run: Run,
  access: RepositoryAccess,
  shipment: Shipment,
  done: Published,
): Promise<Delivery> {
  const { operation, pull, unwritten, waiting } = done;
  const violations = [...done.violations, ...(await awaitedApproval(access, done))];
  const notes = describeWaiting(waiting, codeSpan);
  if (operation === 'unchanged') {
    notes.unshift(`[Pull request #${pull.number}](${pull.url}) is already up to date.`);
  }
  try {
    notes.push(await postPassingStatus(run, shipment, done));
  } catch (error) {
    violations.push(writeFailed(error));
  }
  const report = reportWith(shipment, violations);
  return { report, operation, pull, title: pull.title, labels: pull.labels, unwritten, notes };
}

/** Makes a dispatch run's writes, if it is to make any. */
export async function deliver(
  run: Run,
  access: RepositoryAccess,
  shipment: Shipment,
): Promise<Delivery> {
  if (shipment.report.result === 'fail') return withheld(shipment);
  if (run.inputs.dryRun) return rehearsed(shipment, 'This is a dry run.');
  try {
    return await concluded(run, access, shipment, await publish(access, shipment));
  } catch (error) {
    if (shipment.open || !failedWith(error, 'pulls-forbidden', 'permission')) throw error;
    return handedOver(access, shipment, error);
  }
}
