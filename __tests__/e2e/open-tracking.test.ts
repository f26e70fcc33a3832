import { describe, expect, it } from 'vitest';
import { apiWrites } from '../stand-in/stand-in.js';
import { run } from '../support/cli.js';
import { Repo, tempFolder } from '../support/repo.js';
import { cloned, work } from '../support/ship.js';

const THEIRS = 'feat/export';
const LOCAL = 'feat/more';

/** Asynchronous, since the stand-in answers from this process. */
async function overHttp(repo: Repo, ...args: string[]) {
  const result = await run('git', args, { cwd: repo.path, env: { no_proxy: '127.0.0.1' } });
  expect(result).toMatchObject({ code: 0 });
}

/** On a branch that was cut from, and tracks, a branch that only GitHub has. */
async function cutFrom(name: string, { opener = '', author = '' } = {}) {
  const repo = Repo.create().branch(name);
  work(repo, 'feat: add CSV export');
  if (author) repo.git('commit', '--amend', '--no-edit', `--author=${author}`);
  const clone = await cloned(repo);
  if (opener) clone.github.openPull({ title: 'feat: add CSV export', author: opener });
  await overHttp(repo, 'fetch', 'origin');
  repo.git('switch', '--quiet', '--create', LOCAL, '--track', `origin/${name}`);
  repo.git('branch', '--delete', '--force', name);
  const before = repo.sha();
  work(repo, 'feat: add TSV export');
  return { ...clone, before };
}

/** On `local`, which was pushed as `name` and has had a commit since. */
async function pushedAs(local: string, name: string) {
  const clone = await cloned(Repo.create());
  const { repo } = clone;
  work(repo.branch(local), 'feat: add CSV export');
  await overHttp(repo, 'push', '--set-upstream', 'origin', `${local}:${name}`);
  work(repo, 'feat: add TSV export');
  return clone;
}

const tipOf = ({ origin }, name: string) => origin.commitOf(`refs/heads/${name}`);
const heads = ({ pulls }) => pulls.map(({ head }) => head);

describe('open on a branch that was pushed under another name', () => {
  it('pushes to that name, says so, and has the branch rules judge it', async () => {
    const { repo, github, open } = await pushedAs('Scratch', THEIRS);
    const result = await open();

    expect(result.code).toBe(0);
    expect(result.stdout).toContain('1. Push Scratch to origin as feat/export');
    expect(github.pulls).toMatchObject([{ head: THEIRS, headSha: repo.sha() }]);
    expect(tipOf(github, 'Scratch')).toBeUndefined();
    expect(repo.git('rev-parse', '--abbrev-ref', '@{upstream}')).toBe('origin/feat/export');
  });

  it('updates its pull request, through a commit and a sync too', async () => {
    const { repo, github, open } = await pushedAs(LOCAL, THEIRS);
    await open();
    work(repo.checkout('main'), 'fix: round totals');
    github.origin.git('fetch', '--quiet', repo.path, 'main:main');
    repo.checkout(LOCAL).write({ 'more.txt': 'text\n' }).git('add', '.');
    const result = await open(['--yes', '--commit', '--sync', 'merge', '--format', 'json']);

    expect(JSON.parse(result.stdout)).toMatchObject({ remote: 'origin', branch: THEIRS });
    expect(github.pulls).toMatchObject([{ head: THEIRS, headSha: repo.sha() }]);
  });

  it('fails on a bad name there, and says how to use the local one', async () => {
    const { github, open } = await pushedAs(LOCAL, 'Scratch');
    const refused = await open();
    await open(['--yes', '--branch', LOCAL]);

    expect(refused.code).toBe(1);
    expect(refused.stdout).toMatch(/branch\/type.*add --branch feat\/more/s);
    expect(github.pulls).toMatchObject([{ head: LOCAL, base: 'main' }]);
  });

  it('stops when that branch has commits that this one lacks', async () => {
    const { repo, open } = await pushedAs(LOCAL, THEIRS);
    await overHttp(repo, 'push', 'origin', `${LOCAL}:${THEIRS}`);
    repo.git('commit', '--amend', '--message=feat: add tab export');

    expect((await open()).stderr).toContain('origin/feat/export has commits that your feat/more');
  });

  it('takes its own name once the pull request from the other is closed', async () => {
    const { github, open } = await pushedAs(LOCAL, THEIRS);
    await open();
    github.pulls[0].state = 'closed';
    await open();

    expect(heads(github)).toEqual([THEIRS, LOCAL]);
  });

  it('takes its own name when the other is deleted', async () => {
    const { github, open } = await pushedAs(LOCAL, THEIRS);
    github.origin.git('branch', '--delete', '--force', THEIRS);
    await open();

    expect(heads(github)).toEqual([LOCAL]);
  });
});

describe('open on a branch that was renamed after its push', () => {
  it('keeps to the open pull request', async () => {
    const { repo, github, open } = await pushedAs(THEIRS, THEIRS);
    await open();
    repo.git('branch', '--move', LOCAL);
    work(repo, 'feat: add XML export');
    await open();

    expect(github.pulls).toMatchObject([{ head: THEIRS, headSha: repo.sha() }]);
  });

  it('takes the new name while there is none, and not the old one for its base', async () => {
    const { repo, github, open } = await pushedAs('Scratch', 'Scratch');
    repo.git('branch', '--move', LOCAL);
    await open();

    expect(github.pulls).toMatchObject([{ head: LOCAL, base: 'main' }]);
  });
});

describe('open never pushes onto', () => {
  it('the default branch, whatever push.default or --branch says', async () => {
    const { repo, github, open } = await pushedAs(LOCAL, 'main');
    const before = tipOf(github, 'main');
    repo.git('config', 'push.default', 'upstream');

    expect((await open(['--yes', '--branch', 'main'])).code).toBe(2);
    await open();
    expect(heads(github)).toEqual([LOCAL]);
    expect(tipOf(github, 'main')).toBe(before);
  });

  const author = 'Hubot <hubot@example.com>';
  it.each([
    ['an integration branch', 'develop', {}, []],
    ['a maintenance branch', 'release/2.x', { opener: 'octocat' }, []],
    ['the base that is asked for', THEIRS, { opener: 'octocat' }, ['--base', THEIRS]],
    ["the branch of someone else's pull request", THEIRS, { opener: 'hubot' }, []],
    ["a branch of someone else's commits", THEIRS, { author }, []],
    ["a bot's branch", THEIRS, { opener: 'renovate[bot]', author }, []],
  ])('%s, even under push.default=upstream', async (_, name, whose, flags) => {
    const { repo, github, open, before } = await cutFrom(name, whose);
    repo.git('config', 'push.default', 'upstream');
    await open(['--yes', ...flags]);

    expect(tipOf(github, name)).toBe(before);
    expect(github.pulls.at(-1)).toMatchObject({ head: LOCAL, base: name });
  });
});

describe("open on a branch that was cut from one of the user's own", () => {
  it.each(['octocat', 'github-actions[bot]', ''])(
    'asks which is meant, and changes nothing (pull request by "%s")',
    async (opener) => {
      const { github, open, before } = await cutFrom(THEIRS, { opener });
      const result = await open();

      expect(result.code).toBe(2);
      expect(result.stderr).toMatch(/add --branch feat\/export\. .* add --branch feat\/more\./);
      expect([tipOf(github, THEIRS), tipOf(github, LOCAL)]).toEqual([before, undefined]);
      expect(apiWrites(github.requests)).toEqual([]);
    },
  );

  it.each([
    ['--branch with the tracked name', 'simple', ['--branch', THEIRS], [THEIRS]],
    ['--branch with its own name', 'upstream', ['--branch', LOCAL], [THEIRS, LOCAL]],
    ['push.default=upstream', 'upstream', [], [THEIRS]],
    ['push.default=current', 'current', [], [THEIRS, LOCAL]],
  ])('follows %s', async (_, mode, flags, expected) => {
    const { repo, github, open } = await cutFrom(THEIRS, { opener: 'octocat' });
    repo.git('config', 'push.default', mode);
    await open(['--yes', ...flags]);

    expect(heads(github)).toEqual(expected);
    expect(github.pulls.at(-1).headSha).toBe(repo.sha());
  });

  it.each(['simple', 'upstream'])(
    'keeps to its own open pull request, though it once pushed to the parent (push.default=%s)',
    async (mode) => {
      const { repo, github, open } = await cutFrom(THEIRS, { opener: 'octocat' });
      repo.git('config', 'push.default', mode);
      await overHttp(repo, 'push', 'origin', `HEAD:${THEIRS}`);
      const parent = repo.sha();
      work(repo, 'feat: add PDF export');
      await overHttp(repo, 'push', 'origin', `HEAD:${LOCAL}`);
      github.addPull({
        head: LOCAL,
        base: THEIRS,
        title: 'feat: add PDF export',
        author: 'octocat',
      });
      work(repo, 'feat: add XML export');

      expect((await open()).code).toBe(0);
      expect([tipOf(github, THEIRS), tipOf(github, LOCAL)]).toEqual([parent, repo.sha()]);
    },
  );

  it('does not take a copy for its original', async () => {
    const { repo, open } = await pushedAs(THEIRS, THEIRS);
    repo.git('branch', '--copy', LOCAL);
    repo.checkout(LOCAL);

    expect((await open()).code).toBe(2);
  });
});

describe('open with a fork', () => {
  function addFork({ repo, github }) {
    const fork = new Repo(tempFolder('fork'));
    const address = `${github.serverUrl}/contributor/shop.git`;
    fork.git('init', '--quiet', '--bare');
    repo.git('remote', 'add', 'fork', address);
    repo.git('config', `url.${fork.path}.insteadOf`, address);
    github.before('POST /pulls', () =>
      github.origin.git('fetch', '--quiet', fork.path, 'refs/heads/*:refs/forks/contributor/*'),
    );
    return fork;
  }

  it.each(['remote.pushDefault', `branch.${LOCAL}.pushRemote`])(
    'pushes under its own name where %s says, and not where it tracks',
    async (key) => {
      const clone = await cutFrom(THEIRS, { opener: 'octocat' });
      const fork = addFork(clone);
      clone.repo.git('config', key, 'fork');
      clone.repo.git('config', 'push.default', 'upstream');
      await clone.open(['--yes', '--remote', 'origin']);

      expect(fork.sha(LOCAL)).toBe(clone.repo.sha());
      expect(tipOf(clone.github, THEIRS)).toBe(clone.before);
    },
  );

  it.each([THEIRS, LOCAL])('keeps %s to its open pull request from the fork', async (local) => {
    const clone = await cloned(Repo.create());
    const { repo, github, open } = clone;
    const fork = addFork(clone);
    work(repo.branch(local), 'feat: add CSV export');
    repo.git('push', '--quiet', '--set-upstream', 'fork', `${local}:${THEIRS}`);
    repo.git('config', 'remote.pushDefault', 'fork');
    await open(['--yes', '--remote', 'origin']);
    repo.git('config', '--unset', 'remote.pushDefault');
    work(repo, 'feat: add TSV export');
    const result = await open();

    expect(result.stdout).toContain(`Push ${local} to fork`);
    expect(github.pulls).toMatchObject([{ fork: THEIRS }]);
    expect(fork.sha(THEIRS)).toBe(repo.sha());
    expect(tipOf(github, local)).toBeUndefined();
  });
});
