import { hasLabel, type Plan } from './plan.js';
import type { Pull } from './pull.js';

/** What a plan would change on a pull request as it stands. */
export interface Writes {
  readonly title?: string;
  readonly body?: string;
  readonly addLabels: readonly string[];
  readonly removeLabels: readonly string[];
  readonly comment?: string;
}

/** `added` and `failed` are as `record` takes them. By default, all missing labels are added. */
export function writesFor(
  pull: Pull,
  plan: Plan,
  added?: readonly string[],
  failed?: readonly string[],
): Writes {
  const addLabels = plan.labels.add.filter((name) => !hasLabel(pull.labels, name));
  const described = plan.body?.(pull.body) ?? pull.body;
  const body = plan.labels.record?.(added ?? addLabels, failed)(described) ?? described;
  return {
    title: plan.title === pull.title ? undefined : plan.title,
    body: body === pull.body ? undefined : body,
    addLabels,
    removeLabels: plan.labels.remove.filter((name) => hasLabel(pull.labels, name)),
    comment: plan.comment?.body,
  };
}

export function changesText({ title, body }: Writes): boolean {
  return title !== undefined || body !== undefined;
}

export function changesLabels({ addLabels, removeLabels }: Writes): boolean {
  return addLabels.length + removeLabels.length > 0;
}

export function changesAnything(writes: Writes): boolean {
  return changesText(writes) || changesLabels(writes) || writes.comment !== undefined;
}

export function withLabels(pull: Pull, add: readonly string[], remove: readonly string[]): Pull {
  return { ...pull, labels: [...pull.labels.filter((name) => !hasLabel(remove, name)), ...add] };
}
