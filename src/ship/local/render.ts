import type { Operation, Report } from '../../core/report.js';
import { visibleText } from '../../markdown/spans.js';
import { paint } from '../../report/terminal.js';
import { inertText } from '../../support/inert.js';
import { count, listOf } from '../../support/words.js';
import { preview } from '../preview.js';
import type { Published } from '../publish.js';
import type { Shipment } from '../shipment.js';
import { describeBase, describeWaiting } from '../wording.js';
import type { Clone } from './clone.js';
import type { Intent } from './prepare.js';

const MOST_FILES = 20;

function stepsOf({ target, branch: current = 'HEAD' }: Clone, intent: Intent): string[] {
  const { branch, base, open, request, wantsIssue } = intent.shipment;
  const { local, destination } = intent;
  const where = `${target.repository.owner}/${target.repository.name}`;
  const kind = request.draft ? 'draft pull request' : 'pull request';
  const steps = [
    intent.makesBranch && `Make the branch ${branch} from ${current}, and switch to it`,
    intent.commit && `Commit what is staged as "${intent.commit.split('\n', 1)[0]}"`,
    intent.sync === 'merge' && `Merge ${base.name} into it`,
    intent.sync === 'rebase' && `Rebase it onto ${base.name}`,
    intent.pushes &&
      `Push ${local} to ${destination.remote.name}${local === branch ? '' : ` as ${branch}`}`,
    open
      ? `Update pull request #${open.number} in ${where}`
      : `Open a ${kind} into ${base.name} of ${where}`,
    wantsIssue && 'Create an issue for it to close',
  ];
  return steps.filter(Boolean).map((step, index) => `${index + 1}. ${step}`);
}

function leftOutOf({ leftOut }: Intent): string[] {
  if (leftOut.length === 0) return [];
  const more = leftOut.length - MOST_FILES;
  const rest = more > 0 ? [`and ${count(more, 'more file')}`] : [];
  const lines = [...leftOut.slice(0, MOST_FILES), ...rest].map((line) => `  ${line}`);
  return [['Left out, because they are not committed:', ...lines].join('\n')];
}

/** The pull request as it would be, and the steps that lead there. */
export function renderIntent(clone: Clone, intent: Intent): string {
  const { shipment } = intent;
  const { body, labels } = preview(shipment);
  const { reviewers, assignees } = shipment.request;
  const facts = Object.entries({ Labels: labels, Reviewers: reviewers, Assignees: assignees })
    .filter(([, names]) => names.length > 0)
    .map(([what, names]) => `${what}: ${listOf(names)}`);
  const shown = visibleText(body);
  const blocks = [
    shown === '' ? '' : shown.replace(/^(.*)$/gm, (line) => `│ ${line}`.trimEnd()),
    [describeBase(shipment), ...facts].join('\n'),
    ...leftOutOf(intent),
    stepsOf(clone, intent).join('\n'),
  ];
  return [paint('bold', inertText(shipment.title)), ...blocks.filter(Boolean).map(inertText)].join(
    '\n\n',
  );
}

export function renderResult({ operation, pull, waiting }: Published): string {
  const verb = {
    created: 'Opened',
    updated: 'Updated',
    unchanged: 'Nothing to change in',
    none: 'Could not update',
  }[operation];
  const lines = [...describeWaiting(waiting), `${verb} pull request #${pull.number}: ${pull.url}`];
  return inertText(lines.join('\n'));
}

/** What `open --format json` prints. */
interface OpenDocument {
  readonly operation: Operation;
  readonly pull?: { readonly number: number; readonly url: string };
  /** Where the branch is pushed. */
  readonly remote: string;
  /** Its name there. */
  readonly branch: string;
  readonly base: string;
  readonly title: string;
  readonly body: string;
  readonly labels: readonly string[];
  readonly leftOut: readonly string[];
  readonly report: Report;
}

export function toDocument(
  intent: Intent,
  shipment: Shipment,
  published?: Published,
): OpenDocument {
  const { body, labels } = preview(shipment);
  const pull = published?.pull ?? shipment.open;
  const { redact } = shipment.context.redactor;
  return {
    operation: published?.operation ?? 'none',
    pull: pull && { number: pull.number, url: pull.url },
    remote: intent.destination.remote.name,
    branch: redact(shipment.branch),
    base: shipment.base.name,
    title: redact(published?.pull.title ?? shipment.title),
    body: redact(body),
    labels: published?.pull.labels ?? labels,
    leftOut: intent.leftOut.map(redact),
    report: shipment.report,
  };
}
