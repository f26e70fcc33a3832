import { gitTree } from '../../change/git-tree.js';
import { inClone } from '../../change/in-clone.js';
import { readChange } from '../../change/read.js';
import type { Tree } from '../../change/tree.js';
import { workTree } from '../../change/work-tree.js';
import { localModel } from '../../config/local-model.js';
import { screened } from '../../core/screened.js';
import { divergenceOf } from '../base/divergence.js';
import { rolesOf } from '../base/roles.js';
import { type History, listRefs } from '../refs.js';
import type { RepositoryAccess } from '../request.js';
import type { Clone } from './clone.js';
import { forkOf } from './remote.js';
import { strictOnSecrets } from './strict.js';
import { aliasesOf } from './tracking.js';

/** The repository as a person's clone sees it. The config and templates are those on disk. */
export async function cloneAccess(clone: Clone): Promise<RepositoryAccess> {
  const { rehearsal, target, redactor, progress } = clone;
  const forge = await clone.provider.signIn(target.repository, { ...redactor, progress });
  const [details, requester, refs] = await Promise.all([
    forge.repository(),
    forge.viewer(),
    listRefs(rehearsal.git, target.name),
  ]);
  const remoteTips = new Set(refs.branches.values());
  const history: History = (tips) =>
    rehearsal.fetch(
      target.name,
      tips.filter((sha) => remoteTips.has(sha)),
    );
  const trunk = refs.branches.get(details.defaultBranch);
  const trunkFiles = async (): Promise<Tree | undefined> =>
    trunk ? gitTree(await history([trunk]), trunk) : undefined;
  return {
    model: localModel(clone.modelKey, clone.source, trunkFiles),
    forge: screened(forge, redactor),
    purpose: 'push',
    repository: { ...target.repository, url: details.url },
    fork: forkOf(clone.origin, target),
    roles: rolesOf(clone.config.ship, details.defaultBranch),
    refs,
    history,
    aliases: clone.branch ? await aliasesOf(clone.git, clone.branch, refs) : [],
    requester,
    redactor,
    progress,
    async read(base, head) {
      const change = await readChange(await history([base.sha]), { base: base.sha, head });
      return inClone(change, rehearsal.git, { staged: rehearsal.staged, pushed: [...remoteTips] });
    },
    divergence: (change) => divergenceOf(rehearsal.git, change),
    rulebook: async (change) => ({
      config: await strictOnSecrets(clone, change.target),
      trusted: workTree(clone.git),
      violations: [],
    }),
  };
}
