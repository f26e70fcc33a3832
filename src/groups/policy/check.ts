import type { Context } from '../../core/context.js';
import type { Violation } from '../../core/finding.js';
import { isOn } from '../../core/grade.js';
import type { RuleId } from '../../gate/catalogue.js';
import { explain } from '../../support/errors.js';
import { checkBehindBase, checkMergedBefore } from './branch-state.js';
import { checkConflictMarkers } from './conflict-markers.js';
import { checkDescriptionFile } from './description-file.js';
import { checkMixedWork } from './mixed-work.js';
import { checkThreads } from './threads.js';

type PolicyId = Extract<RuleId, `policy/${string}`>;
type Check = (context: Context) => Violation[] | Promise<Violation[]>;

// The two that read the body load its parser only when they have work to do.
const CHECKS: Readonly<Record<PolicyId, Check>> = {
  'policy/conflict-markers': ({ change }) => checkConflictMarkers(change),
  'policy/blocking-tag': async ({ proposal, config }) => {
    const tags = config.policy['blocking-tags'];
    if (tags.length === 0) return [];
    return (await import('./blocking-tag.js')).checkBlockingTags(proposal, tags);
  },
  'policy/description-file': ({ change }) => checkDescriptionFile(change.files),
  'policy/merged-before': checkMergedBefore,
  'policy/test-evidence': async ({ change, proposal: { body } }) => {
    if (body === undefined) return [];
    return (await import('./test-evidence.js')).checkTestEvidence(change.files, body);
  },
  'policy/unresolved-threads': checkThreads,
  'policy/behind-base': checkBehindBase,
  'policy/mixed-work': checkMixedWork,
};

/** A rule that cannot be checked is reported at its own level: it blocks only if it would have. */
async function runRule(rule: PolicyId, context: Context): Promise<Violation[]> {
  try {
    return await CHECKS[rule](context);
  } catch (error) {
    const { message, fix } = explain(error);
    return [{ rule, message: `This rule could not be checked. ${message}`, fix }];
  }
}

export async function checkPolicy(context: Context): Promise<Violation[]> {
  const rules = (Object.keys(CHECKS) as PolicyId[]).filter((id) => isOn(id, context.config.rules));
  return (await Promise.all(rules.map((rule) => runRule(rule, context)))).flat();
}
