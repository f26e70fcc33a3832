// While some rule or value is unknown, any text of the change could be a secret. The checks still
// give their verdict, but in the words of their rules alone.

import type { Violation } from '../core/finding.js';
import type { CheckRun } from '../core/group.js';
import { type RuleId, ruleIn } from '../core/rule.js';
import { unlinked } from '../report/prose.js';
import { groupBy } from '../support/group-by.js';
import { count } from '../support/words.js';
import { RULES } from './groups.js';

export const WITHHELD = 'No text of the change is copied while secrets cannot be recognised.';

/** These say what is wrong with the run, and without them nobody could mend it. */
const TOLD: readonly RuleId[] = ['run/config', 'run/failed'];

function standIn(rule: RuleId, alike: readonly Violation[]): Violation {
  const amount = alike.reduce((sum, one) => sum + (one.count ?? 1), 0);
  return {
    rule,
    atMost: alike[0]?.atMost,
    message: `${unlinked(ruleIn(RULES, rule).summary)} The details of ${count(amount, 'finding')} are withheld, since they could hold a secret.`,
    fix: 'Mend what keeps secrets from being recognised, and check again.',
    count: amount > 1 ? amount : undefined,
  };
}

export function withheldViolations(violations: readonly Violation[]): Violation[] {
  const kinds = groupBy(violations, ({ rule, atMost }) => `${rule} ${atMost}`);
  return [...kinds.values()].flatMap((alike) => {
    const rule = alike[0]?.rule ?? 'run/failed';
    if (!TOLD.includes(rule)) return standIn(rule, alike);
    return alike.map(({ detail, ...violation }) => violation);
  });
}

/** Without its command, its reason, and the writes that it asked for. */
export function withheldRun({ group, violations, skipped }: CheckRun): CheckRun {
  return {
    group,
    violations: withheldViolations(violations),
    skipped: skipped && 'The reason is withheld.',
  };
}
