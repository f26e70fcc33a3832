import { decodeText } from '../../support/decode.js';
import { UserError } from '../../support/errors.js';
import { unless } from '../errors.js';
import type { Api } from '../http/api.js';

export interface RepositoryDetails {
  readonly defaultBranch: string;
  /** The web address. */
  readonly url: string;
}

export interface Comparison {
  /** The commit that `base` named. */
  readonly base: string;
  readonly mergeBase: string;
  readonly ahead: number;
  readonly behind: number;
}

interface WireComparison {
  readonly base_commit: { readonly sha: string };
  readonly merge_base_commit: { readonly sha: string };
  readonly ahead_by: number;
  readonly behind_by: number;
}

interface Place {
  readonly path: string;
  readonly repo?: string;
  readonly ref?: string;
}

/** In the order in which GitHub looks. */
const TEMPLATE_FOLDERS = ['.github/', '', 'docs/'];
const TEMPLATE_NAME = /^pull_request_template(?:\.(?:md|markdown|txt))?$/i;

export class Repository {
  constructor(private readonly api: Api) {}

  async get(): Promise<RepositoryDetails> {
    const wire = await this.api.send<{ default_branch: string; html_url: string }>({
      doing: `read the repository ${this.api.owner}/${this.api.repo}`,
      needs: ['contents: read'],
      route: 'GET /repos/{owner}/{repo}',
    });
    return { defaultBranch: wire.default_branch, url: wire.html_url };
  }

  /** Of two branches or commits. `undefined` if one is unknown or they share no history. */
  async compare(base: string, head: string): Promise<Comparison | undefined> {
    const call = this.api.send<WireComparison>({
      doing: 'compare the branch with its base',
      needs: ['contents: read'],
      route: 'GET /repos/{owner}/{repo}/compare/{base}...{head}',
      // Only the first page carries the patches, which are large and slow to make.
      params: { base, head, per_page: 1, page: 2 },
    });
    const wire = await unless(call, 'not-found');
    if (!wire) return undefined;
    return {
      base: wire.base_commit.sha,
      mergeBase: wire.merge_base_commit.sha,
      ahead: wire.ahead_by,
      behind: wire.behind_by,
    };
  }

  /** The default pull request template in the owner's `.github` repository. */
  async ownerTemplate(): Promise<string | undefined> {
    // One listing finds the template in any folder and letter case. An empty repository is a 409.
    const listing = this.api.send<{ tree: readonly { path: string; type: string }[] }>({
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
    return template && this.read("the owner's template", { repo: '.github', path: template.path });
  }

  /** A small file of a branch, as clean text; `undefined` if it is absent. */
  file(path: string, branch: string): Promise<string | undefined> {
    return this.read(path, { path, ref: branch });
  }

  /** The login of the person whose token this is; `undefined` for the token of a workflow or app. */
  async viewer(): Promise<string | undefined> {
    const call = this.api.send<{ login: string }>({
      doing: 'find out whose token this is',
      needs: [],
      route: 'GET /user',
    });
    return (await unless(call, 'permission', 'not-found'))?.login;
  }

  private async read(what: string, place: Place): Promise<string | undefined> {
    const call = this.api.send<{ content?: string; encoding?: string }>({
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
}
