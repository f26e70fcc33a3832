import { describe, expect, it } from 'vitest';
import { Git } from '../../../src/change/git.js';
import { findBase, type Revision, resolveRevision } from '../../../src/change/local-checkout.js';
import { offlineBase } from '../../../src/ship/base/offline.js';
import type { Roles } from '../../../src/ship/base/roles.js';
import { Repo } from '../../support/repo.js';

/** Each branch has one commit, and is cut from the one before. */
function stack(...branches: string[]): Repo {
  const repo = Repo.create();
  for (const name of branches) repo.branch(name).commit(name);
  return repo;
}

function pushed(repo: Repo, branches: string[], remote = 'origin'): Repo {
  for (const name of branches) repo.git('update-ref', `refs/remotes/${remote}/${name}`, name);
  return repo;
}

async function baseOf(repo: Repo, roles: Partial<Roles> = {}) {
  const git = new Git(repo.path);
  const base = await offlineBase(git, {
    head: await resolveRevision(git, 'HEAD', 'head'),
    trunk: (await findBase(git)) as Revision,
    roles: { defaultBranch: 'main', ...roles },
  });
  return base.name;
}

describe('the base, offline', () => {
  it('is the pushed branch below, and not one that only this clone has', async () => {
    const repo = pushed(stack('a', 'b', 'c'), ['main', 'a']);
    expect(await baseOf(repo)).toBe('origin/a');
    expect(await baseOf(pushed(repo, ['b']))).toBe('origin/b');
  });

  it('is a local branch where there is no remote', async () => {
    expect(await baseOf(stack('a', 'b'))).toBe('a');
  });

  it("is never a fork's own branch", async () => {
    const repo = pushed(pushed(stack('a', 'b'), ['main', 'a']), ['main'], 'upstream');
    expect(await baseOf(repo)).toBe('upstream/main');
  });

  it('is not what was pushed of the branch itself, under an old name either', async () => {
    const repo = pushed(stack('a'), ['main', 'a']);
    repo.commit('more');
    expect(await baseOf(repo)).toBe('origin/main');
    repo.git('branch', '--move', 'renamed');
    expect(await baseOf(repo)).toBe('origin/main');
  });

  it('follows the config, by which a hotfix passes the integration branch', async () => {
    const roles = { integration: 'develop' };
    const repo = pushed(stack('develop', 'a'), ['main', 'develop']);
    expect(await baseOf(repo, roles)).toBe('origin/develop');
    repo.branch('hotfix/crash', 'main').commit('fix');
    expect(await baseOf(repo, roles)).toBe('origin/main');
  });

  it('is the release branch for the integration branch, unless that has unpushed work', async () => {
    const roles = { integration: 'develop' };
    const repo = pushed(stack('develop'), ['main', 'develop']);
    expect(await baseOf(repo, roles)).toBe('origin/main');
    repo.commit('more');
    expect(await baseOf(repo, roles)).toBe('origin/develop');
  });
});
