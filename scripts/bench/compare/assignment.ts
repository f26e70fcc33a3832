// What the command gives a worker, and what it gets back.

export interface Repository {
  readonly owner: string;
  readonly name: string;
  /** A clone or a bare repository. It is only read. */
  readonly path: string;
  /** Its real labels, where they are known. */
  readonly labels?: readonly string[];
}

export interface Assignment {
  readonly repository: Repository;
  readonly oldDist: string;
  readonly newDist: string;
  readonly count: number;
  /** The folder of the old build's results. */
  readonly cache: string;
  readonly scratch: string;
}

/** What a build gave, as text, by kind of output. */
export type Outputs = Readonly<Record<string, string>>;

export interface Comparison {
  /** What the builds ran on. */
  readonly subject: string;
  readonly before: Outputs;
  readonly after: Outputs;
}

export interface RepositoryResult {
  readonly changes: number;
  readonly multiCommit: number;
  /** Changes that were passed over because the repository lacks one of their files. */
  readonly unreadable: number;
  readonly comparisons: readonly Comparison[];
}
