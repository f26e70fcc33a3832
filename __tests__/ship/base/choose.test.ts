import { describe, expect, it } from 'vitest';
import { Git } from '../../../src/change/git.js';
import type { Pull } from '../../../src/core/pull.js';
import { chooseBase } from '../../../src/ship/base/choose.js';
import { isRelease, type Roles } from '../../../src/ship/base/roles.js';
import { listRefs } from '../../../src/ship/refs.js';
import { Repo } from '../../support/repo.js';

let clock = 1_700_000_000;

/** Commits on `branch`, which is cut from `from` if that is given. Each commit is a minute later. */
function commit(repo: Repo, branch: string, from?: string): Repo {
  if (from) repo.branch(branch, from);
  clock += 60;
  repo.checkout(branch).git('commit', '--quiet', '--allow-empty', `--date=${clock}`, '-m', branch);
  return repo;
}

function history(...steps: [branch: string, from?: string][]): Repo {
  return steps.reduce((repo, [branch, from]) => commit(repo, branch, from), Repo.create());
}

interface Given {
  roles?: Partial<Roles>;
  /** By head: the base of its open pull request, or `merged`. */
  pulls?: Record<string, string>;
}

async function baseOf(repo: Repo, branch: string, { roles, pulls = {} }: Given = {}) {
  const git = new Git(repo.path);
  const pullOf = (name: string) => ({
    state: pulls[name] === 'merged' ? 'merged' : 'open',
    base: { ref: pulls[name] },
    head: { sha: repo.sha(name) },
  });
  const base = await chooseBase({
    branch,
    head: repo.sha(branch),
    roles: { defaultBranch: 'main', ...roles },
    refs: await listRefs(git, '.'),
    history: async () => git,
    recentPulls: async () => Object.keys(pulls).map(pullOf) as Pull[],
    latestPull: async (name) => (pulls[name] ? (pullOf(name) as Pull) : undefined),
  });
  return base.name;
}

describe('the nearest parent', () => {
  it('is not an unrelated branch, a copy or a branch on top', async () => {
    const repo = history(['other', 'main'], ['a', 'main'], ['a'], ['b', 'a']);
    repo.git('branch', 'copy', 'a');
    expect(await baseOf(repo, 'a')).toBe('main');
  });

  it('stays the branch below when that moves on, and not the other way round', async () => {
    const repo = history(['a', 'main'], ['b', 'a'], ['a'], ['main']);
    expect([await baseOf(repo, 'b'), await baseOf(repo, 'a')]).toEqual(['a', 'main']);
  });

  it('is told by pull requests where commit times mislead', async () => {
    const repo = history(['a', 'main'], ['a']);
    commit(repo, 'b', 'a~');
    expect(await baseOf(repo, 'b', { pulls: { a: 'main' } })).toBe('a');
    expect(await baseOf(repo, 'a', { pulls: { b: 'a' } })).toBe('main');
  });

  it('is not a branch beside it', async () => {
    const repo = history(['a', 'main'], ['mine', 'a'], ['beside', 'a']);
    expect(await baseOf(repo, 'mine')).toBe('a');
    commit(commit(repo, 'a'), 'a');
    expect(await baseOf(repo, 'mine', { pulls: { beside: 'a' } })).toBe('a');
  });

  it('is not a branch that was squashed into the default branch and left behind', async () => {
    const repo = history(['a', 'main'], ['b', 'a'], ['main']);
    expect(await baseOf(repo, 'b', { pulls: { a: 'merged' } })).toBe('main');
  });

  it('is not a branch that was merged in, unless it is long-lived', async () => {
    const repo = history(['side', 'main'], ['develop', 'main'], ['mine', 'main']);
    repo.git('merge', '--quiet', '--no-edit', 'side');
    expect(await baseOf(repo, 'mine')).toBe('main');
    repo.git('merge', '--quiet', '--no-edit', 'develop');
    expect(await baseOf(repo, 'mine')).toBe('develop');
  });

  it.each(['develop', 'release/1.x', '2.4'])(
    'is %s before a stale branch at the same place',
    async (line) => {
      const repo = history([line, 'main'], ['mine', line]);
      repo.git('branch', 'a-merged-topic', line);
      expect(await baseOf(commit(repo, line), 'mine')).toBe(line);
    },
  );

  it('is the branch that takes pull requests, whatever its name, among many cut from it', async () => {
    const repo = history(['minor', 'main'], ['minor']);
    for (const topic of 'abcdefghijkl') commit(repo, topic, 'minor~');
    commit(commit(repo, 'minor'), 'mine', 'minor~2');
    expect(await baseOf(repo, 'mine', { pulls: { l: 'minor' } })).toBe('minor');
  });

  it('is the default branch once more of that was merged in than the branch below has', async () => {
    const repo = history(['a', 'main'], ['b', 'a'], ['main'], ['main']).checkout('b');
    repo.git('merge', '--quiet', '--no-edit', 'main');
    expect(await baseOf(repo, 'b')).toBe('main');
  });

  it('of develop is never a branch that was cut from it', async () => {
    const repo = history(['develop', 'main'], ['develop']);
    expect(await baseOf(commit(repo, 'topic', 'develop~'), 'develop')).toBe('main');
  });
});

describe('with one of the two branches in the config', () => {
  it('the default branch plays the other', async () => {
    const repo = history(['next', 'main'], ['live', 'main'], ['hotfix/x', 'main'], ['a', 'main']);
    const integration = { roles: { integration: 'next' } };
    const release = { roles: { release: 'live' } };

    expect(await baseOf(repo, 'next', integration)).toBe('main');
    expect(await baseOf(repo, 'hotfix/x', integration)).toBe('main');
    expect(await baseOf(repo, 'main', release)).toBe('live');
    expect(await baseOf(repo, 'a', release)).toBe('main');
  });
});

describe('a release', () => {
  it.each([
    ['develop', 'main', {}, true],
    ['develop', 'main', { defaultBranch: 'develop' }, true],
    ['release/2.0', 'main', {}, true],
    ['main', 'live', { release: 'live' }, true],
    ['main', 'develop', { integration: 'develop', release: 'main' }, false],
    ['develop', 'feat/x', {}, false],
    ['hotfix/x', 'main', {}, false],
  ])('from %s into %s with %j: %s', (branch, base, roles, expected) => {
    expect(isRelease(branch, base, { defaultBranch: 'main', ...roles })).toBe(expected);
  });
});
