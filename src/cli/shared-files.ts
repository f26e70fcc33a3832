import { Git } from '../change/git.js';
import type { Repository } from '../change/remote.js';
import type { SharedFiles } from '../core/reference.js';
import { UserError } from '../support/errors.js';
import type { Invocation } from './command.js';
import { progress } from './output.js';

/** Only this clone's remote says which host `owner/repo` is on, or else the environment. */
async function connect(invocation: Invocation, wanted: string): Promise<SharedFiles> {
  const [{ github }, { findRemote, pushRemoteName }] = await Promise.all([
    import('../forges/github/provider.js'),
    import('../ship/local/remote.js'),
  ]);
  const git = new Git(invocation.cwd);
  let home: Repository;
  try {
    const branch = await git.maybe(['branch', '--show-current']);
    const name = invocation.value('remote') ?? (await pushRemoteName(git, branch));
    home = (await findRemote(git, name, github)).repository;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const named = await github.locate(wanted, wanted);
    if (!named) {
      throw new UserError(
        `The config extends ${wanted}, but no remote says which host that is on. ${error.message}`,
        "Add this repository's remote as origin, or set GITHUB_API_URL.",
      );
    }
    home = named;
  }
  return github.reader(home, progress);
}

/** Other repositories' files. Until one is asked for, it looks for no remote and no token. */
export function sharedFiles(invocation: Invocation): SharedFiles {
  let connected: Promise<SharedFiles> | undefined;
  return {
    async sharedFile(repository, path) {
      connected ??= connect(invocation, repository);
      return (await connected).sharedFile(repository, path);
    },
  };
}
