import type { Forge } from '../../core/forge.js';
import type { RuleId } from '../../core/rule.js';
import { GROUPS, namesOf } from '../../gate/groups.js';
import { isDormant } from '../../gate/optional.js';
import { codeSpan } from '../../markdown/escape.js';
import type { Published } from '../../ship/publish.js';
import type { Shipment } from '../../ship/shipment.js';
import { listOf, shortSha } from '../../support/words.js';

/** As warnings these let the gate pass, but it has still not run whole. */
const UNFINISHED: readonly RuleId[] = ['run/failed', 'run/missing-tool', 'run/timeout'];

/** Why a passed gate does not vouch for this pull request, if it does not. */
function shortfall(
  { request, context, report }: Shipment,
  { asChecked }: Published,
): string | undefined {
  const left = namesOf(GROUPS.filter(({ writer }) => !writer)).filter(
    (group) => !request.groups.has(group) && !isDormant(group, context.config),
  );
  if (left.length > 0) return `only part of the gate ran, without ${listOf(left)}`;
  if (!context.workspace.usable) return 'nothing is checked out, so no command could run';
  if (report.findings.some(({ rule }) => UNFINISHED.includes(rule)))
    return 'a check could not finish';
  return asChecked ? undefined : 'the title or the body is not as it was checked';
}

/**
 * A dispatch job never satisfies a required check, but a commit status of the same name does.
 * Gives a note for the summary.
 */
export async function postPassingStatus(
  forge: Forge,
  shipment: Shipment,
  published: Published,
  runUrl: string | undefined,
): Promise<string> {
  const context = shipment.config.ship['status-name'];
  const name = codeSpan(context);
  const reason = shortfall(shipment, published);
  if (reason) return `No ${name} status was posted, because ${reason}.`;

  const { head } = shipment.change;
  const description = `All checks passed against ${shipment.base.name}`;
  await forge.postStatus(head, { context, state: 'success', description, url: runUrl });
  return `Commit ${shortSha(head)} has a passing ${name} status, which satisfies a required check of that name.`;
}
