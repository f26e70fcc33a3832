import type { Context } from './context.js';
import type { Violation } from './finding.js';
import type { Lookups } from './forge.js';
import type { BodyEdit, Plan } from './plan.js';
import type { Chapter, GroupName, RuleId, Rules } from './rule.js';
import type { Schema } from './schema.js';

/** One entry of the report's `checks`, before grading. It fails if a violation is an error. */
export interface CheckRun {
  readonly group: GroupName;
  readonly violations: readonly Violation[];
  /** Present when the check did not run: why not. */
  readonly skipped?: string;
  readonly command?: string;
  readonly cwd?: string;
  /** For a test command: the changed tests that it does not run. */
  readonly missed?: readonly string[];
  /** The writes that it asks for. */
  readonly plan?: Partial<Plan>;
  /** Present where `plan.body` takes text from a model: the same edit without it. */
  readonly plainBody?: BodyEdit;
}

/** The run of a group that has one name. */
export type GroupResult = Omit<CheckRun, 'group'>;

export interface RunOptions {
  /** Those of the group's names that are to run. */
  readonly names: readonly GroupName[];
  /** The runs of the groups that it came `after`. */
  readonly earlier: readonly CheckRun[];
}

/** A name that is off until the config or `only` asks for it. */
export interface Optional<Config> {
  readonly name: GroupName;
  /** The opt-in rule that then comes on. */
  readonly rule: RuleId;
  /** Whether a section other than `rules` asks for it. */
  isConfigured(config: Config): boolean;
}

/** The one export of a folder in `groups/`. It owns the config sections `Own`, and reads `Shared`. */
export interface Group<Own = object, Shared = unknown> {
  readonly names: readonly [GroupName, ...GroupName[]];
  /** A merge queue has only files. A local branch also proposes a title, but has no body or labels. */
  readonly needs: 'files' | 'proposal' | 'pull-request';
  /** Set for a group that only writes. If it fails, that is no reason to block a merge. */
  readonly writer?: true;
  /** Other groups to wait for, if they run. It then sees the title as they plan to leave it. */
  readonly after?: readonly GroupName[];
  readonly rules: Rules;
  /** Absent if another group's chapter covers its names. */
  readonly chapters?: readonly Chapter[];
  readonly optional?: readonly Optional<Own & Shared>[];
  /** Plain data, so that a run with no config never loads `schema`. */
  readonly defaults: Own;
  readonly schema: () => Promise<Schema<Own>>;
  /** Starts what `run` would have to wait for, while git is still fetching. */
  readonly prefetch?: (forge: Lookups) => Promise<unknown>;
  readonly run: (
    context: Context<Own & Shared>,
    options: RunOptions,
  ) => Promise<GroupResult | CheckRun[]>;
}

export function skipped(reason: string): GroupResult {
  return { violations: [], skipped: reason };
}
