import { UserError } from '../support/errors.js';
import type { Lookups } from './forge.js';

/** A file of some repository on this one's host, as `owner/repo` or `owner/repo:path` names it. */
export interface Reference {
  /** As `owner/repo`. */
  readonly repository: string;
  /** Absent for the file's usual place. */
  readonly path?: string;
}

export type SharedFiles = Pick<Lookups, 'sharedFile'>;

/** No host can be named, and no step of it can lead out of the repository. */
export const REFERENCE =
  /^(\w[\w-]*\/(?!\.\.?(?::|$))[\w.-]+)(?::(?!(?:.*\/)?\.\.(?:\/|$))(?:\.?\/)?([^/\s](?:[^/\n]|\/(?!\/))*))?$/;

export const REFERENCE_FORM =
  'expected owner/repo or owner/repo:path, with no host and no branch: the file comes from the default branch of a repository on the same host';

export function parseReference(text: string): Reference | undefined {
  const [, repository, path] = REFERENCE.exec(text) ?? [];
  return repository ? { repository, path } : undefined;
}

/** The reference is to a repository that can be read, and that lacks the file. */
export class MissingFile extends UserError {}

/** The file that a reference names, or else the first of `usual`. `name` is for messages. */
export async function readReference(
  { repository, path }: Reference,
  usual: readonly string[],
  files: SharedFiles,
): Promise<{ name: string; text: string }> {
  for (const candidate of path ? [path] : usual) {
    const text = await files.sharedFile(repository, candidate);
    if (text !== undefined) return { name: `${repository}:${candidate}`, text };
  }
  throw new MissingFile(
    `${repository} has no file ${path ?? usual[0]} on its default branch.`,
    `Add it there, or name the file as ${repository}:PATH, from the root of that repository.`,
  );
}
