import type { Git } from '../change/git.js';
import { UserError } from '../support/errors.js';
import { nearest } from '../support/nearest.js';

/** Commit ids by name, as the remote has them now. */
export interface Refs {
  readonly branches: ReadonlyMap<string, string>;
  readonly tags: ReadonlyMap<string, string>;
}

/** Gives a repository that holds the whole history of these commits, though maybe not their files. */
export type History = (tips: readonly string[]) => Promise<Git>;

export async function listRefs(git: Git, remote: string): Promise<Refs> {
  const listing = await git.text(['ls-remote', '--heads', '--tags', '--', remote]);
  const refs = { branches: new Map<string, string>(), tags: new Map<string, string>() };
  // An annotated tag is listed twice. The second line, which ends in ^{}, names its commit.
  for (const [, sha = '', kind, name = ''] of listing.matchAll(
    /^([\da-f]+)\trefs\/(heads|tags)\/([^^\n]+)/gm,
  )) {
    refs[kind === 'heads' ? 'branches' : 'tags'].set(name, sha);
  }
  return refs;
}

/** The tip of a branch of the remote. `role` is what the user meant it to be, such as `base`. */
export function tipOf(refs: Refs, name: string, role: string): string {
  const sha = refs.branches.get(name);
  if (sha !== undefined) return sha;
  if (refs.tags.has(name)) {
    throw new UserError(
      `${name} is a tag, and the ${role} of a pull request must be a branch.`,
      'Name a branch instead.',
    );
  }
  const meant = nearest(name.replace(/^origin\//, ''), [...refs.branches.keys()], 3);
  throw new UserError(
    `The ${role} ${name} is not a branch of the repository on GitHub.`,
    meant ? `Did you mean ${meant}?` : 'Correct the name, or push that branch first.',
  );
}
