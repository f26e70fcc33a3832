import type { Comment } from './pull.js';

/** Turns whatever the body holds into what it should hold. Pure, and idempotent. */
export type BodyEdit = (current: string) => string;

export interface LabelPlan {
  /** Labels to create in the repository first. Colours are six hex digits, without `#`. */
  readonly create: readonly { readonly name: string; readonly color: string }[];
  readonly add: readonly string[];
  readonly remove: readonly string[];
  /**
   * Notes in the body which labels pr-ship added. It takes those of `add` that this run puts on,
   * and those of `add` and `remove` whose write failed, so that the note stays true.
   */
  readonly record?: (added: readonly string[], failed?: readonly string[]) => BodyEdit;
}

export interface CommentPlan {
  /** Absent when there are only comments to remove. */
  readonly body?: string;
  /**
   * Judges pr-ship's own comments as they are just before the write, and again after it: whether one
   * says what `body` does, and the ids of those that should go. Pure.
   */
  readonly settle: (own: readonly Comment[]) => { isSaid: boolean; remove: readonly number[] };
}

/** The writes that a run wants. A dry run builds the same plan and applies none of it. */
export interface Plan {
  /** Present when the title should change. */
  readonly title?: string;
  /** An edit rather than a text, so that it can be applied to the body as read just before writing. */
  readonly body?: BodyEdit;
  readonly labels: LabelPlan;
  readonly comment?: CommentPlan;
}

export const NO_LABEL_CHANGES: LabelPlan = { create: [], add: [], remove: [] };

/** All that some runs ask for, as one plan. */
export function planOf(runs: readonly { readonly plan?: Partial<Plan> }[]): Plan {
  return Object.assign({ labels: NO_LABEL_CHANGES }, ...runs.map(({ plan }) => plan));
}

/** Label names are compared without letter case, and without spaces around them. */
export function sameLabel(a: string, b: string): boolean {
  return a.trim().toLowerCase() === b.trim().toLowerCase();
}

export function hasLabel(labels: readonly string[], label: string): boolean {
  return labels.some((other) => sameLabel(other, label));
}
