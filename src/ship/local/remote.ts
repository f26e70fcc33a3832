import type { Git } from '../../change/git.js';
import type { Repository } from '../../change/remote.js';
import type { ForgeProvider } from '../../core/forge.js';
import { UserError } from '../../support/errors.js';
import { listOf } from '../../support/words.js';

export interface Remote {
  readonly name: string;
  readonly repository: Repository;
}

/** The remote that git's settings name for pushes, whatever the branch tracks. */
export async function configuredPushRemote(
  git: Git,
  branch: string | undefined,
): Promise<string | undefined> {
  const keys = [...(branch ? [`branch.${branch}.pushRemote`] : []), 'remote.pushDefault'];
  for (const key of keys) {
    const name = await git.maybe(['config', '--get', key]);
    if (name) return name;
  }
  return undefined;
}

/** The configured one; else `origin`, or the only remote. */
export async function pushRemoteName(git: Git, branch: string | undefined): Promise<string> {
  const configured = await configuredPushRemote(git, branch);
  if (configured) return configured;
  const [only, ...more] = (await git.text(['remote'])).split('\n');
  return only && more.length === 0 ? only : 'origin';
}

/** The fork that a branch on `remote` is in, for a pull request on `target`. */
export function forkOf(remote: Remote, target: Remote): Repository | undefined {
  return remote === target ? undefined : remote.repository;
}

export async function findRemote(git: Git, name: string, provider: ForgeProvider): Promise<Remote> {
  const url = await git.maybe(['remote', 'get-url', '--', name]);
  if (url === undefined) {
    const others = (await git.text(['remote'])).split('\n').filter(Boolean);
    throw new UserError(
      `This repository has no remote named ${name}${others.length > 0 ? `, only ${listOf(others)}` : ''}.`,
      `Add it with \`git remote add ${name} URL\`.`,
    );
  }
  // An `insteadOf` setting may lead to a local mirror; the address as written then names the repository.
  const written = (await git.maybe(['config', '--get', `remote.${name}.url`])) ?? url;
  const repository = await provider.locate(url, written);
  if (!repository) {
    throw new UserError(
      `The remote ${name} is not a repository on GitHub.`,
      `Point it at one with \`git remote set-url ${name} URL\`.`,
    );
  }
  return { name, repository };
}
