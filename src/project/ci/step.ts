/** A line of one of the repository's files. */
export interface Place {
  /** From the repository root. */
  readonly path: string;
  /** From 1. */
  readonly line: number;
}

/**
 * A step as a runner would start it: composite actions and reusable workflows are opened, and each
 * expression whose value the files tell is replaced by it. Any other is left as `${{ … }}`.
 */
export interface CiStep {
  /** Of its `uses`, or of the first line of its script. */
  readonly place: Place;
  /** The action, in lower case and without its version; empty for a `run` step. */
  readonly action: string;
  /** Its `uses` as written, with the version. */
  readonly uses: string;
  /** The release that `uses` names, without a `v`: its tag, or the comment beside a commit id. */
  readonly release?: string;
  readonly inputs: Readonly<Record<string, string>>;
  readonly run: string;
  /** Where its script starts, from the repository root. */
  readonly folder: string;
  /** With that of its job and workflow. */
  readonly env: Readonly<Record<string, string>>;
  /** Its failure does not fail the workflow. */
  readonly mayFail: boolean;
}

export function placeText({ path, line }: Place): string {
  return `${path}:${line}`;
}
