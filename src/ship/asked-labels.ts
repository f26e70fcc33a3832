import type { Grading } from '../core/grade.js';
import { hasLabel } from '../core/plan.js';
import type { Pull } from '../core/pull.js';
import { isWaivingLabel } from '../core/waivers.js';
import { UserError } from '../support/errors.js';

/** The labels that were asked for and may be added. Whoever opens cannot grant themselves a waiver. */
export function askedLabels(
  asked: readonly string[],
  open: Pull | undefined,
  config: Grading,
): string[] {
  const waiving = asked.filter((label) => isWaivingLabel(label, config));
  const refused = waiving.find((label) => !hasLabel(open?.labels ?? [], label));
  if (refused === undefined) return asked.filter((label) => !waiving.includes(label));
  throw new UserError(
    `The label "${refused}" waives checks, and pr-ship never adds such a label.`,
    'Leave it out. Someone who may label pull requests can add it by hand.',
  );
}
