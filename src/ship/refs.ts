import type { Git } from '../change/git.js';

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
