import type { RuleId, Severity } from './rule.js';

/** One entry of the report's `findings`. Text fields are plain text, never Markdown. */
export interface Finding {
  readonly rule: RuleId;
  readonly severity: Severity;
  readonly message: string;
  /** What to do about it. */
  readonly fix: string;
  /** A title or branch name that passes. */
  readonly suggestion?: string;
  /** From the repository root, with forward slashes. */
  readonly path?: string;
  /** From 1. */
  readonly line?: number;
  /** From 1. */
  readonly column?: number;
  readonly commit?: string;
  /** Preformatted lines: a title with its wrong part underlined, or the end of a tool's output. */
  readonly detail?: string;
  /** Names a secret finding in an allow-list. It survives a rebase. */
  readonly fingerprint?: string;
  /** Present when it stands for this many findings that are not listed. */
  readonly count?: number;
  /** The label of the pull request that made a notice of this error or warning. */
  readonly waivedBy?: string;
}

/** What a check saw, before the config gives it a severity. */
export interface Violation extends Omit<Finding, 'severity' | 'waivedBy'> {
  /** A ceiling that no config raises, for a guess or for something the author cannot change. */
  readonly atMost?: Severity;
}
