import { UserError } from '../support/errors.js';

/** Read-only files of one commit or of a work tree. Paths are from the root, with forward slashes. */
export interface Tree {
  /** Every tracked file. Read once and remembered; prefer `list` when one folder will do. */
  paths(): Promise<readonly string[]>;
  /** The names in a folder (`''` is the root), sorted; folders end in `/`. Empty if it is absent. */
  list(folder: string): Promise<readonly string[]>;
  /**
   * A file as text with its byte-order mark dropped, UTF-16 decoded and CRLF turned into LF.
   * Gives `undefined` if it is absent. Throws a `UserError` above `MAX_FILE_BYTES`.
   */
  read(path: string): Promise<string | undefined>;
  /** Whether each file that the change leaves alone may take a download to read. Absent: no. */
  isPartial?(): Promise<boolean>;
}

/** Config, templates and manifests are read whole, so their size is bounded. */
export const MAX_FILE_BYTES = 8 * 1024 * 1024;

export function tooLarge(path: string): UserError {
  return new UserError(
    `${path} is over the limit of ${MAX_FILE_BYTES / 1024 / 1024} MiB for a file that is read whole.`,
    `Make ${path} smaller.`,
  );
}

/** A file's text, `''` if it is absent, or `undefined` if it is too large to read whole. */
export async function readIfSmall(tree: Tree, path: string): Promise<string | undefined> {
  try {
    return (await tree.read(path)) ?? '';
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}
