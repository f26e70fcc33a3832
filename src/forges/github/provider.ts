import { type Repository, repositoryOfRemote } from '../../change/remote.js';
import type { ForgeProvider } from '../../core/forge.js';
import { runProgram } from '../../support/program.js';
import { githubForge } from './forge.js';
import { findLogin } from './login.js';
import { personalReader } from './reader.js';

/** People with two accounts give github.com a second name in their SSH config. */
async function withRealHost(repository: Repository): Promise<Repository> {
  const { hostname } = new URL(repository.url);
  if (hostname === 'github.com') return repository;
  const settings = await runProgram('ssh', ['-G', '--', hostname]).catch(() => undefined);
  if (!/^hostname (?:ssh\.)?github\.com$/m.test(settings?.stdout ?? '')) return repository;
  return { ...repository, url: `https://github.com/${repository.owner}/${repository.name}` };
}

/** A folder stands for a repository only where the environment says which server that is on. */
function repositoryOfFolder(path: string): Repository | undefined {
  const { GITHUB_API_URL: api = '', GITHUB_REPOSITORY: named } = process.env;
  return URL.canParse(api)
    ? repositoryOfRemote(`${new URL(api).origin}/${named || path}`)
    : undefined;
}

export const github: ForgeProvider = {
  async locate(url, written) {
    const found = repositoryOfRemote(url) ?? repositoryOfRemote(written) ?? repositoryOfFolder(url);
    if (!found || !URL.canParse(found.url)) return undefined;
    return /^https?:/.test(url) ? found : withRealHost(found);
  },
  async signIn({ owner, name, url }, { remember, progress }) {
    const login = await findLogin(url);
    remember(login.token);
    return githubForge({ ...login, owner, repo: name, progress });
  },
  reader: personalReader,
};
