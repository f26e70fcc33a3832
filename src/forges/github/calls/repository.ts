import type { Forge } from '../../../core/forge.js';
import { ForgeError, failedWith, unless } from '../../../core/forge-error.js';
import { TEMPLATE_FOLDERS, TEMPLATE_NAME } from '../../../markdown/template/find.js';
import { decodeText } from '../../../support/decode.js';
import { UserError } from '../../../support/errors.js';
import { memoize, once } from '../../../support/once.js';
import type { Api } from '../http/api.js';

interface Place {
  readonly path: string;
  readonly owner?: string;
  readonly repo?: string;
  readonly ref?: string;
}

async function read(api: Api, what: string, place: Place): Promise<string | undefined> {
  const call = api.send<{ content?: string; encoding?: string }>({
    doing: `read ${what}`,
    needs: ['contents: read'],
    route: 'GET /repos/{owner}/{repo}/contents/{+path}',
    params: { ...place, path: place.path.split('/').map(encodeURIComponent).join('/') },
  });
  const { content, encoding } = (await unless(call, 'not-found')) ?? {};
  if (encoding === 'none') {
    throw new UserError(`Could not read ${what}: it is over 1 MB.`, 'Make the file smaller.');
  }
  return content === undefined ? undefined : decodeText(Buffer.from(content, 'base64'));
}

function unreadable(repository: string, { kind, reason }: ForgeError): ForgeError {
  return new ForgeError(`read ${repository}`, {
    kind,
    reason:
      kind === 'not-found' ? 'there is no such repository, or it is hidden from this run.' : reason,
    fix: `Check the name. The workflow's token reads only its own repository and public ones. For another, pass as "token" a GitHub App token or a personal access token that also has "contents: read" on ${repository}. Forks and Dependabot get no such secret, so theirs need it to be public.`,
  });
}

function sharedFiles(api: Api): Forge['sharedFile'] {
  const filesOf = memoize((repository: string) => {
    const [owner, repo] = repository.split('/');
    // GitHub answers 404 alike for a missing file and for a repository that the token cannot see.
    const confirmVisible = once(() =>
      api.send({
        doing: `read ${repository}`,
        needs: ['contents: read'],
        route: 'GET /repos/{owner}/{repo}',
        params: { owner, repo },
      }),
    );
    return memoize(async (path: string) => {
      try {
        const text = await read(api, `${repository}:${path}`, { owner, repo, path });
        if (text === undefined) await confirmVisible();
        return text;
      } catch (error) {
        throw failedWith(error, 'not-found', 'permission') ? unreadable(repository, error) : error;
      }
    });
  });
  return (repository, path) => filesOf(repository)(path);
}

export const repositoryCalls = (
  api: Api,
): Pick<Forge, 'repository' | 'ownerTemplate' | 'sharedFile' | 'file' | 'viewer'> => ({
  async repository() {
    const wire = await api.send<{ default_branch: string; html_url: string }>({
      doing: `read the repository ${api.owner}/${api.repo}`,
      needs: ['contents: read'],
      route: 'GET /repos/{owner}/{repo}',
    });
    return { defaultBranch: wire.default_branch, url: wire.html_url };
  },

  // It is in the owner's `.github` repository.
  ownerTemplate: once(async () => {
    // One listing finds the template in any folder and letter case. An empty repository is a 409.
    const listing = api.send<{ tree: readonly { path: string; type: string }[] }>({
      doing: "look for the owner's template",
      needs: ['contents: read'],
      route: 'GET /repos/{owner}/{repo}/git/trees/HEAD',
      params: { repo: '.github', recursive: 1 },
    });
    const { tree = [] } = (await unless(listing, 'not-found', 'permission', 'invalid')) ?? {};
    const [template] = TEMPLATE_FOLDERS.flatMap((folder) =>
      tree.filter(
        ({ path, type }) =>
          type === 'blob' &&
          path.startsWith(folder) &&
          TEMPLATE_NAME.test(path.slice(folder.length)),
      ),
    );
    return template && read(api, "the owner's template", { repo: '.github', path: template.path });
  }),

  sharedFile: sharedFiles(api),

  file: (path, ref) => read(api, path, { path, ref }),

  async viewer() {
    const call = api.send<{ login: string }>({
      doing: 'find out whose token this is',
      needs: [],
      route: 'GET /user',
    });
    return (await unless(call, 'permission', 'not-found'))?.login;
  },
});
