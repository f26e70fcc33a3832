import { describe, expect, it } from 'vitest';
import { cli } from '../support/cli.js';
import { addRemote, checked, KEY, leak } from '../support/hooks.js';
import { Repo } from '../support/repo.js';
import { featureRepo } from '../support/ship.js';

describe.concurrent('check says what it judged and what it left out', () => {
  it('on a branch with uncommitted work', async () => {
    const repo = featureRepo().write(leak());
    repo.git('add', '.');
    repo.write({ 'README.md': '# Changed\n', [`${KEY}.txt`]: '' });
    const { code, stdout } = await cli(['check'], { cwd: repo.path });
    const [head, base] = [repo.sha(), repo.sha('main')].map((sha) => sha.slice(0, 7));

    expect(code).toBe(0);
    expect(stdout.split('\n').slice(-7, -3)).toEqual([
      `Checked 1 commit and 1 file: feat/export (${head}) against main (${base}).`,
      'Left out: 1 staged file (client.js). To check, run `pr-ship check --staged`.',
      expect.stringContaining('1 unstaged file (README.md)'),
      expect.stringContaining('1 untracked path ([redacted].txt)'),
    ]);
  });

  it('on main with no remote, where it has nothing to read', async () => {
    const repo = Repo.create();
    const sha = repo.commit('feat: add a client', leak());
    expect(await checked(repo.path)).toMatchObject({
      code: 0,
      passed: ['branch'],
      judged: [{ base: sha, baseName: 'main', head: sha, commits: 0, files: 0 }],
      leftOut: [],
    });
    const { stdout } = await cli(['check'], { cwd: repo.path });
    expect(stdout).toMatch(/Checked 0 commits.*--base[\s\S]*had no change to check/);
  });

  it('on a default branch with a name of its own', async () => {
    expect((await checked(Repo.create(undefined, 'trunk').path)).code).toBe(0);
  });

  it('on main, by what its remote lacks, and asks to revoke only what was pushed', async () => {
    const repo = Repo.create();
    const start = repo.sha();
    addRemote(repo, 'forge');
    repo.git('push', '--quiet', '--set-upstream', 'forge', 'main');
    repo.commit('feat: add a client', leak());
    expect(await checked(repo.path)).toMatchObject({
      code: 1,
      judged: [{ baseName: 'forge/main', commits: 1 }],
      findings: [{ fix: expect.stringMatching(/^Before you push, take it out/) }],
    });
    repo.git('push', '--quiet');
    expect((await checked(repo.path, '--base', start)).findings[0].fix).toMatch(/^Revoke it/);
  });
});
