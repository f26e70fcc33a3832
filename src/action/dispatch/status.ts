import { commandsCheck } from '../../core/checks.js';
import type { RuleId } from '../../core/rule.js';
import { isWaivingLabel } from '../../core/waivers.js';
import { CHECKS } from '../../gate/groups.js';
import { isDormant } from '../../gate/optional.js';
import { commands } from '../../groups/commands/index.js';
import { codeSpan } from '../../markdown/escape.js';
import type { Published } from '../../ship/publish.js';
import type { Shipment } from '../../ship/shipment.js';
import { listOf, shortSha } from '../../support/words.js';
import type { Run } from '../run.js';
import { sharingCommit } from '../same-commit.js';

/** As warnings these let the gate pass, but it has still not run whole. */
const UNFINISHED: readonly RuleId[] = [
  'run/failed',
  'run/missing-tool',
  'run/timeout',
  'run/checkout',
];

/** Why a passed gate does not vouch for this pull request, if it does not. */
function shortfall(
  { request, context, report }: Shipment,
  { asChecked }: Published,
  commandsPassed: boolean,
): string | undefined {
  const passed: readonly string[] = commandsPassed ? commands.names : [];
  const left = CHECKS.filter(
    (group) =>
      !request.groups.has(group) && !passed.includes(group) && !isDormant(group, context.config),
  );
  if (left.length > 0) return `only part of the gate ran, without ${listOf(left)}`;
  if (!commandsPassed && !context.workspace.usable)
    return 'nothing is checked out, so no command could run';
  if (report.findings.some(({ rule }) => UNFINISHED.includes(rule)))
    return 'a check could not finish';
  return asChecked ? undefined : 'the title or the body is not as it was checked';
}

async function shared(run: Run, { pull }: Published, head: string): Promise<string | undefined> {
  const [other] = await sharingCommit(run, pull, head);
  return other && `it would count for #${other.number} too, which has the same head`;
}

/** It goes by the labels, since what they waived in an earlier job is not in this report. */
function describePass({ base, config, context }: Shipment): string {
  const waiving = context.proposal.labels.filter((label) => isWaivingLabel(label, config));
  return waiving.length > 0
    ? `Passed against ${base.name}, apart from what is waived by ${listOf(waiving)}`
    : `All checks passed against ${base.name}`;
}

/**
 * A dispatch job never satisfies a required check, but a commit status of the same name does.
 * Gives a note for the summary.
 */
export async function postPassingStatus(
  run: Run,
  shipment: Shipment,
  published: Published,
): Promise<string> {
  const { forge, inputs, workflowRun } = run;
  const { head } = shipment.change;
  const own = shipment.config.ship['status-name'];
  const commandsPassed = inputs.commandsPassed !== undefined;
  const reason =
    shortfall(shipment, published, commandsPassed) ?? (await shared(run, published, head));
  if (reason) return `No ${codeSpan(own)} status was posted, because ${reason}.`;

  const description = describePass(shipment);
  const contexts = commandsPassed ? [own, commandsCheck(own)] : [own];
  for (const context of contexts)
    await forge.postStatus(head, { context, state: 'success', description, url: workflowRun?.url });
  const statuses = listOf(contexts.map((context) => `a passing ${codeSpan(context)} status`));
  return `Commit ${shortSha(head)} has ${statuses}, which satisfies a required check of that name.`;
}
