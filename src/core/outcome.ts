import type { Report } from './report.js';
import type { Writes } from './writes.js';

export type Operation = 'created' | 'updated' | 'unchanged' | 'none';

/** What handling one event came to. Outputs, annotations and the job summary are made from it. */
export interface Outcome {
  readonly report: Report;
  readonly operation: Operation;
  readonly pull?: { readonly number: number; readonly url: string };
  /** The title as it stands after the run, and its parts under the configured preset. */
  readonly title?: {
    readonly text: string;
    readonly type?: string;
    readonly scope?: string;
    readonly breaking: boolean;
  };
  /** The labels on the pull request after the run; in a dry run, those it would have. */
  readonly labels?: readonly string[];
  /** Writes that were planned but not made, in a dry run or without the right to write. */
  readonly unwritten?: Writes & { readonly reason: string };
  /** Paragraphs of Markdown for the job summary, with untrusted text already escaped. */
  readonly notes?: readonly string[];
}
