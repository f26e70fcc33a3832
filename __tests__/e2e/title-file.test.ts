import { describe, expect, it } from 'vitest';
import { cli, NODE, PROJECT_ROOT } from '../support/cli.js';
import { git, KEY, leak } from '../support/hooks.js';
import { Repo, tempFolder } from '../support/repo.js';
import { addHook } from '../support/ship.js';

async function judged(input: string | Uint8Array, cwd = tempFolder()) {
  const { code, stdout } = await cli(['title', '--file', '-', '--format', 'json'], { cwd, input });
  const [verdict] = JSON.parse(stdout);
  return { code, stdout, ...verdict, rules: verdict.findings.map(({ rule }) => rule) };
}

function hooked(repo = Repo.create()) {
  addHook(repo, 'commit-msg', `"${NODE}" "${PROJECT_ROOT}dist/cli/index.js" title --file "$1"`);
  return repo;
}

describe.concurrent('title --file', () => {
  it.each([
    [
      '\uFEFF\r\n# A hint\r\nfeat: add\r\nthe export\r\n\r\nA body.\r\n',
      'feat: add the export',
      [],
    ],
    ['Add it\n', 'Add it', ['title/type']],
    ['# Only comments\n', '', ['title/subject']],
    ['Revert "feat: add it"\n\nThis reverts commit abc1234.\n', 'Revert "feat: add it"', []],
  ])('judges the subject of %j, outside a repository too', async (text, input, rules) => {
    expect(await judged(text)).toMatchObject({ code: rules.length, input, rules });
  });

  it('stops a secret under a subject that it does not judge', async () => {
    const verdict = await judged(`fixup! Anything\n\nUse ${KEY}\n`);
    expect(verdict).toMatchObject({
      code: 1,
      skipped: 'Git wrote this subject.',
      rules: ['secrets/token'],
    });
    expect(verdict.findings[0].fix).toMatch(/^Take it out of the message/);
    expect(verdict.findings[0]).not.toHaveProperty('commit');
  });

  it("prints no value of the repository's own rules, in a subject that fails", async () => {
    const repo = Repo.create({
      '.gitleaks.toml': '[[rules]]\nid = "a"\nregex = "acme-[0-9]{6}"\n',
    });
    const { rules, stdout } = await judged('Use acme-492817.\n', repo.path);
    expect(rules).toContain('secrets/custom');
    expect(stdout).not.toContain('492817');
  });

  it('as a hook, reads a line that git keeps though it looks like a comment', async () => {
    const args = ['commit', '--allow-empty', '-m', 'feat: add it', '-m', `# ${KEY}`];
    expect((await git(hooked(), args)).output).toContain('secrets/token');
  });

  it('as a hook, reads neither the comments nor the diff of an edited message', async () => {
    const repo = hooked(Repo.create(leak())).write({ 'client.js': null });
    repo.git('config', 'core.commentChar', ';');
    const args = ['commit', '-aev', '-m', '; A note\nfix: drop the client'];
    expect((await git(repo, args, { GIT_EDITOR: 'true' })).passed).toBe(true);
  });

  it('as a hook, lets a merge have any subject', async () => {
    const repo = Repo.create().branch('side');
    repo.commit('feat: add it');
    hooked(repo.checkout('main'));
    expect((await git(repo, ['merge', '--no-ff', '-m', 'Bring it in.', 'side'])).passed).toBe(true);
  });

  it('names a file that it cannot read', async () => {
    const { code, stderr } = await cli(['title', '--file', 'absent.txt'], { cwd: tempFolder() });
    expect([code, stderr]).toEqual([2, expect.stringContaining('absent.txt')]);
  });
});
