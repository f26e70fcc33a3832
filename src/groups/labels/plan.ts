import { keeperOfBody } from '../../conventions/body-keepers.js';
import type { Proposal } from '../../core/context.js';
import type { Violation } from '../../core/finding.js';
import type { Lookups } from '../../core/forge.js';
import { hasLabel, type LabelPlan, NO_LABEL_CHANGES } from '../../core/plan.js';
import { isWaivingLabel } from '../../core/waivers.js';
import { UserError } from '../../support/errors.js';
import { listOf } from '../../support/words.js';
import { Catalogue } from './catalogue.js';
import { confirmedHistory, type Decision, decide, unconfirmedHistory } from './decide.js';
import { applyLabeler, type LabelerVerdict } from './labeler/apply.js';
import { recordedLabels, recordLabels } from './marker.js';
import { Receipts } from './receipts.js';
import type { LabelsContext } from './settings.js';
import { wantedLabels } from './signals.js';
import { colorOf, missingLabels, type WantedLabel, withBlueprint } from './wanted.js';

interface PlannedLabels {
  readonly plan: LabelPlan;
  readonly violations: readonly Violation[];
  readonly skipped?: string;
}

/** Decides by the pull request's label events, which are fetched only if a label may change. */
async function decideByEvents(
  wanted: readonly WantedLabel[],
  recorded: readonly string[],
  proposal: Proposal,
  forge: Lookups,
): Promise<Decision & { receipts?: Receipts; violations?: Violation[] }> {
  const widest = decide(wanted, proposal.labels, {
    isOurs: (label) => hasLabel(recorded, label),
    wasRefused: () => false,
  });
  const candidates = [...widest.add, ...widest.remove];
  if (candidates.length === 0) return widest;
  if (proposal.number === undefined)
    return { ...widest, receipts: new Receipts(proposal, [], forge.seal) };
  try {
    const receipts = new Receipts(proposal, await forge.labelEvents(proposal.number), forge.seal);
    const made = recorded.filter((label) => !receipts.isPending(label));
    const history = confirmedHistory(made, receipts.creditedEvents());
    return { ...decide(wanted, proposal.labels, history), receipts };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const history = unconfirmedHistory(recorded, !keeperOfBody(proposal));
    const safe = decide(wanted, proposal.labels, history);
    const left = candidates.filter((label) => !safe.add.includes(label)).map((name) => `"${name}"`);
    if (left.length === 0) return safe;
    const message = `Left ${listOf(left, 5)} alone, since the history of the labels could not be read. ${error.message}`;
    return { ...safe, violations: [{ rule: 'labels/history', message, fix: error.fix }] };
  }
}

/**
 * The marker's labels that count. Other workflows act as the same bot, so events cannot
 * tell their labels from ours: a claim to one that pr-ship would never add is not believed.
 */
function claimedLabels(
  { config: { labels: settings }, proposal }: LabelsContext,
  catalogue: Catalogue,
  labeler: LabelerVerdict | undefined,
): string[] {
  const named = [Object.values(settings.map), Object.keys(settings.sizes), labeler?.named ?? []];
  return recordedLabels(proposal.body ?? '')
    .filter((label) => hasLabel(named.flat(), label) || catalogue.couldMatch(label))
    .filter((label) => !labeler?.isUndecided(label));
}

export async function planLabels(context: LabelsContext): Promise<PlannedLabels> {
  const { forge, proposal } = context;
  const settings = context.config.labels;
  if (!forge) {
    const skipped = "The repository's labels cannot be read offline.";
    return { plan: NO_LABEL_CHANGES, violations: [], skipped };
  }
  const [existing, labeler] = await Promise.all([forge.labels(), applyLabeler(context, forge)]);
  const catalogue = new Catalogue(existing);
  const isManaged = (label: string): boolean =>
    !hasLabel(settings.ignore, label) && !isWaivingLabel(label, context.config);

  const wanted = [
    ...(await wantedLabels(context, catalogue, !labeler)),
    ...(labeler?.matched ?? []).map((name) => ({
      labels: catalogue.named(name),
      blueprint: { name },
      namedIn: labeler?.name,
    })),
  ]
    .map((want) => (settings.create ? withBlueprint(want) : want))
    .filter(({ labels, blueprint }) => labels.length > 0 || isManaged(blueprint?.name ?? ''));
  const usable = wanted.map((want) => ({ ...want, labels: want.labels.filter(isManaged) }));

  const recorded = claimedLabels(context, catalogue, labeler).filter(isManaged);
  const {
    add,
    remove,
    receipts,
    violations = [],
  } = await decideByEvents(usable, recorded, proposal, forge);

  const create = add
    .filter((name) => !hasLabel(existing, name))
    .map((name) => ({ name, color: colorOf(name, wanted, settings.colors) }));
  // A marker would not last in a body that a tool rewrites.
  const isRecorded = !keeperOfBody(proposal) && add.length + remove.length > 0;
  const record: LabelPlan['record'] =
    (added, failed = []) =>
    (body) => {
      const removed = remove.filter((label) => !hasLabel(failed, label));
      const unadded = add.filter((label) => hasLabel(failed, label));
      const listed = recordLabels(added, [...removed, ...unadded])(body);
      return receipts?.record([...added, ...removed], failed)(listed) ?? listed;
    };
  return {
    plan: { create, add, remove, ...(isRecorded && { record }) },
    violations: [...(labeler?.violations ?? []), ...missingLabels(wanted), ...violations],
  };
}
