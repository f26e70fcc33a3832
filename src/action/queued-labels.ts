import type { Config } from '../config/config.js';
import type { Violation } from '../core/finding.js';
import { type GroupName, groupOf, type RuleId } from '../core/rule.js';
import { waivingLabels } from '../core/waivers.js';
import { explain, UserError } from '../support/errors.js';
import type { Run } from './run.js';

/** The payload names no pull request. The queue's branch for each entry does. */
const QUEUE_REF = /^refs\/heads\/gh-readonly-queue\/.+\/pr-(\d+)-[\da-f]+$/;

function queuedNumber(ref: string): number {
  const digits = QUEUE_REF.exec(ref)?.[1];
  if (digits) return Number(digits);
  throw new UserError(`${ref} names no pull request.`, 'Mend the findings instead.');
}

/** The labels of the pull request behind a merge group, read only if one could waive a rule of `groups`. */
export async function queuedLabels(
  { forge, ref }: Run,
  config: Config,
  groups: readonly GroupName[],
): Promise<{ labels: readonly string[]; violations: Violation[] }> {
  const matter = (Object.keys(config.catalogue) as RuleId[]).some(
    (rule) => groups.includes(groupOf(rule)) && waivingLabels(rule, config).length > 0,
  );
  try {
    return { labels: matter ? (await forge.pull(queuedNumber(ref))).labels : [], violations: [] };
  } catch (error) {
    // Without the labels the check is only stricter, so this alone blocks nothing.
    const { message, fix } = explain(error);
    const unread = `The labels of the queued pull request are unknown, so nothing is waived. ${message}`;
    return {
      labels: [],
      violations: [{ rule: 'run/failed', atMost: 'warning', message: unread, fix }],
    };
  }
}
