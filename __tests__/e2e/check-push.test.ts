import { describe, expect, it } from 'vitest';
import { cli, NODE, PROJECT_ROOT, run } from '../support/cli.js';
import { addRemote, git, KEY, leak, published } from '../support/hooks.js';
import { Repo } from '../support/repo.js';
import { addHook, work } from '../support/ship.js';

const CLI = `${PROJECT_ROOT}dist/cli/index.js`;

function hooked(repo: Repo) {
  addHook(repo, 'pre-push', `exec "${NODE}" "${CLI}" check --push`);
  return (...args: string[]) => git(repo, ['push', ...args]);
}

/** On `main`, beside a clean branch and one that holds a secret. */
function twoBranches() {
  const { repo } = published();
  work(repo.branch('feat/clean'), 'feat: add export');
  repo.branch('feat/login', 'main').commit('feat: add login', leak());
  return { repo: repo.checkout('main'), push: hooked(repo) };
}

const STOPPED = { passed: false, output: expect.stringContaining('error secrets/token') };

describe.concurrent('check --push as a pre-push hook', () => {
  it('judges every ref that is pushed, and not the one that is checked out', async () => {
    const { repo, push } = twoBranches();
    const both = await push('origin', 'feat/clean', 'feat/login');
    expect(both).toEqual(STOPPED);
    expect(both.output).not.toContain(KEY);
    repo.checkout('feat/login');
    expect((await push('origin', 'feat/clean')).passed).toBe(true);
  });

  it('judges the name that the branch gets on the remote', async () => {
    const { push } = twoBranches();
    expect((await push('origin', 'feat/clean:my-stuff')).output).toContain('error branch/');
  });

  it('stops a secret on its way to main, or under a tag', async () => {
    const { repo, push } = twoBranches();
    repo.git('tag', '-am', 'One', 'v1', 'feat/login');
    expect(await push('origin', 'feat/login:main')).toEqual(STOPPED);
    expect(await push('origin', 'v1')).toEqual(STOPPED);
  });

  it('lets through what sends no commit, and says so', async () => {
    const { repo } = published(Repo.create(leak()));
    repo.git('push', '--quiet', 'origin', 'main:old');
    repo.git('tag', 'v1');
    repo.git('tag', 'blob', 'HEAD:client.js');
    const { passed, output } = await hooked(repo)('origin', ':old', 'v1', 'blob');
    expect(passed).toBe(true);
    expect(output).toMatch(/deleted ref \(old\)[\s\S]*\(v1\)[\s\S]*non-commit ref \(blob\)/);
    expect(output).not.toContain('✓');
  });

  it('judges a forced push by the commits that replace the old ones', async () => {
    const { repo } = published(Repo.create());
    repo.commit('feat: add a client', leak());
    repo.git('push', '--quiet');
    const push = hooked(repo);
    repo.git('commit', '--quiet', '--amend', '-m', 'feat: add the client');
    expect(await push('--force')).toEqual(STOPPED);
    repo
      .write({ 'client.js': 'connect();\n' })
      .git('commit', '--quiet', '-a', '--amend', '--no-edit');
    expect((await push('--force')).passed).toBe(true);
  });

  it('reads the whole history for an empty remote, the base of a branch included', async () => {
    const repo = Repo.create(leak());
    addRemote(repo);
    work(repo.branch('feat/clean'), 'feat: add export');
    const push = hooked(repo);
    expect(await push('origin', 'main')).toEqual(STOPPED);
    expect(await push('origin', 'feat/clean')).toEqual(STOPPED);
  });

  it('does so too when another remote has that history', async () => {
    const { repo } = published(Repo.create(leak()));
    addRemote(repo, 'public');
    expect(await hooked(repo)('public', 'main')).toEqual(STOPPED);
  });

  it('finds the refs though an earlier command of the hook has read them', async () => {
    const { repo, push } = twoBranches();
    addHook(repo, 'pre-push', `cat >/dev/null; "${NODE}" "${CLI}" check --push`);
    expect(await push('origin', 'feat/login')).toEqual(STOPPED);
    expect((await push()).passed).toBe(true);
  });

  it('lists the refs that pre-commit may have kept from it, where no git push is in sight', async () => {
    const { repo } = twoBranches();
    const env = {
      PRE_COMMIT_FROM_REF: repo.sha('main'),
      PRE_COMMIT_TO_REF: repo.sha('feat/clean'),
      PRE_COMMIT_REMOTE_BRANCH: 'refs/heads/feat/clean',
      PRE_COMMIT_REMOTE_NAME: 'origin',
    };
    const { stdout } = await cli(['check', '--format', 'json'], { cwd: repo.path, env });
    expect(JSON.parse(stdout)).toMatchObject({
      judged: [{ headName: 'feat/clean', commits: 1 }],
      leftOut: [{ kind: 'unnamed', names: ['feat/login'] }],
    });
  });

  it('takes what excuses a secret from the base, though the branch is checked out', async () => {
    const { repo, push } = twoBranches();
    const excuse = { '.github/pr-ship.yml': 'secrets: { allow-paths: [client.js] }\n' };
    repo.checkout('feat/login').commit('chore: allow it', excuse);
    expect(await push('origin', 'feat/login')).toEqual(STOPPED);
    repo.checkout('main').commit('chore: allow it', excuse);
    expect((await push('origin', 'main')).passed).toBe(true);
    repo.checkout('feat/login');
    expect((await push('origin', 'feat/login')).passed).toBe(true);
  });

  it('does not blame a push for what a pull merged in', async () => {
    const { repo } = published();
    repo.commit('feat: add theirs', { 't.js': '<<<<<<< a\n1\n=======\n2\n>>>>>>> b\n' });
    repo.git('push', '--quiet');
    repo.git('reset', '--quiet', '--hard', 'HEAD~');
    repo.commit('feat: add mine', { 'm.js': 'run();\n' });
    repo.git('pull', '--quiet', '--no-rebase', '--no-edit');
    expect(await hooked(repo)()).toMatchObject({ passed: true });
  });

  it('refuses input that is not from git', async () => {
    const { code, stderr } = await cli(['check', '--push'], {
      cwd: Repo.create().path,
      input: 'main\n',
    });
    expect([code, stderr]).toEqual([2, expect.stringContaining('Line 1')]);
  });

  it('is the only check that reads standard input', async () => {
    const script = `echo kept | { "${NODE}" "${CLI}" check >/dev/null; cat; }`;
    expect((await run('sh', ['-c', script], { cwd: Repo.create().path })).stdout).toBe('kept\n');
  });
});
