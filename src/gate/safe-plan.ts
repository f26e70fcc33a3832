import { hasLabel, type Plan } from '../core/plan.js';
import type { Redactor } from '../core/redactor.js';

/**
 * The plan without a title or a new label that repeats a secret. With a part blanked out, the one
 * would destroy a person's words and the other mean nothing. The body's writer redacts its parts.
 */
export function safePlan(plan: Plan, redactor: Redactor): Plan {
  const isSafe = (text: string): boolean => redactor.redact(text) === text;
  const { title, labels } = plan;
  const unsafe = labels.create.map(({ name }) => name).filter((name) => !isSafe(name));
  return {
    ...plan,
    title: title !== undefined && isSafe(title) ? title : undefined,
    labels: {
      ...labels,
      create: labels.create.filter(({ name }) => !hasLabel(unsafe, name)),
      add: labels.add.filter((name) => !hasLabel(unsafe, name)),
    },
  };
}
