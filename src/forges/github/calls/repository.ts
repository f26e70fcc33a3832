import type { Forge } from '../../../core/forge.js';
import { unless } from '../../../core/forge-error.js';
import { TEMPLATE_FOLDERS, TEMPLATE_NAME } from '../../../markdown/template/find.js';
import { decodeText } from '../../../support/decode.js';
import { UserError } from '../../../support/errors.js';
import type { Api } from '../http/api.js';

interface Place {
  readonly path: string;
  readonly repo?: string;
  readonly ref?: string;
}

export class Repositories {
  constructor(private readonly api: Api) {}

  async get(): ReturnType<Forge['repository']> {
    const wire = await this.api.send<{ default_branch: string; html_url: string }>({
      doing: `read the repository ${this.api.owner}/${this.api.repo}`,
      needs: ['contents: read'],
      route: 'GET /repos/{owner}/{repo}',
    });
    return { defaultBranch: wire.default_branch, url: wire.html_url };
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

  file(path: string, branch: string): Promise<string | undefined> {
    return this.read(path, { path, ref: branch });
  }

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
