import type { Git } from './git.js';
import type { Tree } from './tree.js';

export interface Commit {
  readonly sha: string;
  /** More than one on a merge commit. */
  readonly parents: readonly string[];
  readonly author: { readonly name: string; readonly email: string };
  /** The first line of the message. */
  readonly subject: string;
  /** The rest of the message, trimmed, trailers included. */
  readonly body: string;
  /** Set on a commit that is yet to be made. Its id means nothing to the user. */
  readonly staged?: true;
}

export interface ChangedFile {
  /** From the repository root, with forward slashes. For a rename, the new path. */
  readonly path: string;
  readonly previousPath?: string;
  readonly status: 'added' | 'modified' | 'deleted' | 'renamed';
  readonly kind: 'file' | 'symlink' | 'submodule';
  /** Both counts are 0 for a file that git treats as binary. */
  readonly additions: number;
  readonly deletions: number;
}

/**
 * Consecutive lines that one commit, or the net change, adds to or removes from one file.
 * A long run arrives as several blocks in order. A line too long for one block is cut into
 * overlapping blocks that share its line number.
 */
export interface TextBlock {
  readonly kind: 'added' | 'removed';
  readonly path: string;
  /** The number of the block's first line, from 1: in the new file if added, else in the old. */
  readonly line: number;
  /** Decoded lines joined by `\n`, without diff prefixes, carriage returns or a final newline. */
  readonly text: string;
}

/** A file that a commit adds, changes or renames. It comes before that file's blocks. */
export interface TouchedFile {
  readonly kind: 'file';
  readonly path: string;
  /** True when the path is new in this commit, by a rename too. */
  readonly created: boolean;
  readonly type: ChangedFile['kind'];
}

/** A file whose content is not text in any encoding that pr-ship reads, or is stored in LFS. */
export interface OpaqueFile {
  readonly kind: 'opaque';
  readonly path: string;
  readonly reason: 'binary' | 'lfs' | 'too-large';
}

export type DiffEntry = TextBlock | TouchedFile | OpaqueFile;
export type HistoryEntry = DiffEntry & { readonly commit: string };

export interface CopyRequest {
  /** The work tree that holds the head, or its test merge. It is only read. */
  readonly checkout: Git;
  /** `base`: the first parent of the test merge, or else the merge base. */
  readonly side: 'base' | 'checkout';
  /** An empty folder outside the work tree. */
  readonly folder: string;
  /** If the checkout has no such branch, the copy gets one at its base. */
  readonly baseBranch?: string;
  /** Keeps the line endings of the commit, whatever `core.autocrlf` says. */
  readonly asCommitted?: boolean;
}

/** What a pull request would bring into its base. Everything here comes from git. */
export interface Change {
  /** The tip of the base. Empty if the change starts the repository's history. */
  readonly base: string;
  readonly head: string;
  /** Absent when the two histories are unrelated; the whole head then counts as added. */
  readonly mergeBase: string | undefined;
  /** The commits that the base cannot reach, parents before children, merges included. */
  readonly commits: readonly Commit[];
  /** The net change from the merge base to the head. */
  readonly files: readonly ChangedFile[];
  /** The files at the merge base. */
  readonly before: Tree;
  /** The files at the head. */
  readonly after: Tree;
  /** The files of the branch that it lands on, which set its rules: the base's, or those of its stack's base. */
  readonly target: Tree;
  /** The net change, streamed. A small diff is read from git once, however often it is asked for. */
  diff(): AsyncIterable<DiffEntry>;
  /**
   * What each commit adds, streamed in the order of `commits`; never a `removed` block.
   * A merge commit gives only the lines that none of its parents has.
   */
  history(): AsyncIterable<HistoryEntry>;
  /** What each commit other than a merge adds and removes. A file that it deletes has blocks too. */
  patches(): AsyncIterable<HistoryEntry>;
  /** The subjects of the base's latest commits, merges apart. In the action, this takes a fetch. */
  precedents(): Promise<readonly string[]>;
  /** In a person's clone: those of `commits` that no remote is known to have. */
  unpushed?(): Promise<ReadonlySet<string>>;
  /** The files at one of `commits`. */
  treeAt(commit: string): Tree;
  /** Checks a commit out as a repository of its own. False if the histories are unrelated. */
  copy(request: CopyRequest): Promise<boolean>;
  /** Where a test merge has the files that the base has renamed since the merge base, by old path. */
  renamedIn(checkout: Git): Promise<ReadonlyMap<string, string>>;
}
