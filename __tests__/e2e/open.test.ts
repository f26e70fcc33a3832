import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { apiWrites } from '../stand-in/stand-in.js';
import { NODE, PROJECT_ROOT, run } from '../support/cli.js';
import { type Files, Repo, tempFolder } from '../support/repo.js';
import { addHook, cloned, madeUpToken, work, writeScript } from '../support/ship.js';

type Cloned = Awaited<ReturnType<typeof cloned>>;

const EXPORT = { 'src/export.js': 'export const csv = true;\n' };

const onMain = (files: Files = {}) => cloned(Repo.create({ 'README.md': '# Shop\n', ...files }));

/** On `feat/export`, with one commit that is not pushed. */
async function onBranch(files: Files = {}) {
  const clone = await onMain(files);
  clone.repo.branch('feat/export').commit('feat: add CSV export', EXPORT);
  return clone;
}

/** Somebody else pushes a commit that the clone has never seen. */
function pushFromElsewhere({ github }: Cloned, branch: string, files: Files): string {
  const other = new Repo(tempFolder('other'));
  other.git('clone', '--quiet', github.origin.path, '.');
  other.identify().git('switch', '--quiet', branch);
  other.commit('fix: change it elsewhere', files);
  other.git('push', '--quiet');
  return other.sha();
}

/** Every file of the clone, those in `.git` too. */
function snapshot({ path }: Repo) {
  const files = readdirSync(path, { recursive: true, encoding: 'utf8' }).sort();
  return files
    .filter((file) => statSync(join(path, file)).isFile())
    .map((file) => [file, readFileSync(join(path, file), 'base64')]);
}

function expectNothingSent({ github }: Cloned) {
  expect(github.requests.map(({ call }) => call)).not.toContain('GIT push');
  expect(apiWrites(github.requests)).toEqual([]);
}

/** Runs `open`, and expects that it changed nothing, in the clone or on GitHub. */
async function openInVain(clone: Cloned, args: string[]) {
  const before = snapshot(clone.repo);
  const result = await clone.open(args);
  expect(snapshot(clone.repo)).toEqual(before);
  expectNothingSent(clone);
  return result;
}

describe('pr-ship open', () => {
  it('checks, previews, pushes and opens a draft', async () => {
    const { repo, github, open } = await onBranch();
    github.addIssue({ title: 'Export orders' });
    const result = await open(['--yes', '--issues', '1', '--reviewers', 'hubot,acme/core']);

    expect(result.code).toBe(0);
    expect(result.stdout).toContain('The base is main, because it is the default branch');
    expect(result.stdout.trimEnd()).toMatch(/Opened pull request #2: \S+\/pull\/2$/);
    expect(github.pulls).toMatchObject([
      {
        title: 'feat: add CSV export',
        headSha: repo.sha(),
        draft: true,
        labels: ['enhancement'],
        assignees: ['octocat'],
        reviewers: ['hubot', 'acme/core'],
        body: expect.stringContaining('Closes #1'),
      },
    ]);
    expect(repo.git('rev-parse', '--abbrev-ref', '@{upstream}')).toBe('origin/feat/export');
    expect(github.statuses).toEqual([]);
  });

  it('updates the open pull request, and then has nothing to do', async () => {
    const { repo, github, open } = await onBranch();
    await open(['--yes', '--ready']);
    work(repo, 'feat: add TSV export');
    const second = JSON.parse((await open(['--yes', '--format', 'json'])).stdout);
    const earlier = github.requests.length;
    const third = JSON.parse((await open(['--yes', '--format', 'json'])).stdout);

    expect(second).toMatchObject({ operation: 'updated', pull: { number: 1 }, base: 'main' });
    expect(github.pulls).toMatchObject([{ draft: false, body: expect.stringContaining('TSV') }]);
    expect(third.operation).toBe('unchanged');
    expect(apiWrites(github.requests.slice(earlier))).toEqual([]);
  });

  it('targets the pushed branch below a stacked one', async () => {
    const { repo, github, open } = await onBranch();
    await open();
    work(repo.branch('feat/formats'), 'feat: add formats');
    await open();

    expect(github.pulls.map(({ base }) => base)).toEqual(['main', 'feat/export']);
  });

  it('opens a release from the integration branch, and pushes nothing to it', async () => {
    const repo = Repo.create();
    repo.git('tag', 'v0.3.1');
    work(repo.branch('develop'), 'feat: add search (#7)');
    const { github, open } = await cloned(repo);
    await open();

    expect(github.pulls).toMatchObject([{ head: 'develop', title: 'chore: release v0.4.0' }]);
    expect(github.requests.map(({ call }) => call)).not.toContain('GIT push');
  });

  it('changes nothing on a dry run, whatever else is asked', async () => {
    const clone = await onMain();
    pushFromElsewhere(clone, 'main', { 'other.txt': 'text\n' });
    clone.repo.write(EXPORT).git('add', '.');
    const flags = ['--commit', '--sync', 'rebase', '--title', 'feat: add CSV export'];
    const result = await openInVain(clone, ['--dry-run', '--yes', ...flags]);

    expect(result.code).toBe(0);
    expect(result.stdout).toMatch(
      /1\. Make the branch feat\/add-csv-export.*\n2\. Commit.*\n3\. Rebase.*\n4\. Push.*\n5\. Open/,
    );
  });

  it('changes nothing when a check fails', async () => {
    const clone = await onBranch({ '.github/pr-ship.yml': 'commands: { lint: exit 1 }\n' });
    expect((await openInVain(clone, ['--yes'])).code).toBe(1);
  });

  it('wants --yes when there is no terminal to ask on', async () => {
    const result = await openInVain(await onBranch(), []);
    expect([result.code, result.stderr]).toEqual([2, expect.stringContaining('Add --yes')]);
  });

  // util-linux's `script` lends the command a terminal.
  it.runIf(spawnSync('script', ['--version']).status === 0).each([
    ['y', 1],
    ['n', 0],
    ['', 0],
  ])('asks on a terminal, and after "%s" there are %i pull requests', async (answer, opened) => {
    const { repo, github, env } = await onBranch();
    const command = `"${NODE}" "${PROJECT_ROOT}dist/cli/index.js" open`;
    const options = { cwd: repo.path, env, input: `${answer}\n` };
    const result = await run('script', ['-qec', command, '/dev/null'], options);

    expect(result.stdout).toContain('Go ahead? [y/N]');
    expect(github.pulls).toHaveLength(opened);
  });

  it.each([
    [['--sync', 'squash'], '--sync takes merge or rebase'],
    [['--issues', 'twelve'], 'is not an issue number'],
    [['--message', 'fix: x'], 'Add --commit'],
    [['--commit'], 'Nothing is staged'],
    [['--branch', 'main'], 'The branch main already exists'],
    [['--branch', 'a..b'], 'git allows no branch named'],
    [['--remote', 'upstream'], 'no remote named upstream, only origin'],
  ])('refuses %j', async (args, words) => {
    const result = await openInVain(await onBranch(), ['--yes', ...args]);
    expect([result.code, result.stderr]).toEqual([2, expect.stringContaining(words)]);
  });
});

describe('open makes a branch', () => {
  it('on the default branch, which it leaves as it was', async () => {
    const { repo, github, open } = await onMain();
    const [pushed, local] = [repo.sha(), repo.commit('fix: round totals', EXPORT)];
    await open();

    expect(repo.git('branch', '--show-current')).toBe('fix/round-totals');
    expect(github.pulls).toMatchObject([{ head: 'fix/round-totals', base: 'main' }]);
    expect([github.origin.sha('main'), repo.sha('main')]).toEqual([pushed, local]);
  });

  it('on a detached HEAD, with a suffix past names taken here or on GitHub', async () => {
    const { repo, github, open } = await onMain();
    repo.git('branch', 'fix/round-totals');
    github.origin.git('branch', 'fix/round-totals-2', 'main');
    repo.checkout(repo.sha()).commit('fix: round totals', EXPORT);
    await open();

    expect(github.pulls).toMatchObject([{ head: 'fix/round-totals-3' }]);
  });

  it('on the integration branch, in place of pushing to it', async () => {
    const start = Repo.create({ '.github/pr-ship.yml': 'ship: { integration-branch: next }\n' });
    const { repo, github, open } = await cloned(start.branch('next'));
    repo.commit('fix: round totals', EXPORT);
    await open(['--yes', '--branch', 'fix/totals']);

    expect(github.pulls).toMatchObject([{ head: 'fix/totals', base: 'next' }]);
    expect(github.origin.sha('next')).toBe(repo.sha('main'));
  });

  it('but not when there is nothing to open', async () => {
    const result = await openInVain(await onMain(), ['--yes']);
    expect([result.code, result.stderr]).toEqual([2, expect.stringContaining('nothing to open')]);
  });

  it('but not in the middle of a rebase', async () => {
    const clone = await onBranch();
    expect(() => clone.repo.git('rebase', '--exec', 'false', 'main')).toThrow();
    expect((await openInVain(clone, ['--yes'])).stderr).toContain('A rebase is in progress');
  });
});

describe('open --commit', () => {
  it('commits what is staged, and lists what it left out', async () => {
    const { repo, github, open } = await onMain();
    repo.write(EXPORT).git('add', '.');
    repo.write({ 'README.md': '# Changed\n', 'notes.txt': 'mine\n' });
    const result = await open(['--yes', '--commit', '--title', 'feat: add CSV export']);

    expect(result.stdout).toContain('not committed:\n  README.md\n  notes.txt\n');
    expect(repo.git('show', '--name-only', '--format=%s')).toBe(
      'feat: add CSV export\n\nsrc/export.js',
    );
    expect(repo.git('status', '--short')).toBe(' M README.md\n?? notes.txt');
    expect(github.pulls).toMatchObject([{ headSha: repo.sha() }]);
  });

  it('is the only way that staged files get in', async () => {
    const { repo, open } = await onBranch();
    repo.write({ 'staged.txt': 'text\n' }).git('add', '.');
    const result = await open(['--yes', '--format', 'json']);

    expect(JSON.parse(result.stdout).leftOut).toEqual(['staged.txt']);
    expect(repo.git('status', '--short')).toBe('A  staged.txt');
  });

  it.each(['pre-commit', 'commit-msg', 'pre-push'])(
    'stops when the %s hook says no',
    async (hook) => {
      const { repo, github, open } = await onBranch();
      addHook(repo, hook, 'echo "Not today." >&2; exit 1');
      repo.write({ 'more.txt': 'text\n' }).git('add', '.');
      const result = await open(['--yes', '--commit', '--message', 'feat: add more']);

      expect([result.code, result.stderr]).toEqual([2, expect.stringContaining('Not today.')]);
      expect([github.pulls, github.origin.commitOf('feat/export')]).toEqual([[], undefined]);
    },
  );
});

describe('open --sync', () => {
  it.each([
    ['merge', '3'],
    ['rebase', '1'],
  ])('%s brings in the base', async (mode, commits) => {
    const clone = await onBranch();
    const tip = pushFromElsewhere(clone, 'main', { 'other.txt': 'text\n' });
    if (mode === 'merge') work(clone.repo, 'feat: add more');
    const result = await clone.open(['--yes', '--sync', mode]);

    expect(result.code).toBe(0);
    expect(clone.repo.git('merge-base', 'HEAD', tip)).toBe(tip);
    expect(clone.github.pulls).toMatchObject([
      { headSha: clone.repo.sha(), commits: Number(commits) },
    ]);
  });

  it.each(['merge', 'rebase'])(
    '%s restores the branch on a conflict, and names the files',
    async (mode) => {
      const clone = await onBranch();
      const { repo } = clone;
      pushFromElsewhere(clone, 'main', { 'src/export.js': 'export const csv = false;\n' });
      const head = repo.sha();
      const result = await clone.open(['--yes', '--sync', mode]);

      expect([result.code, result.stderr]).toEqual([
        2,
        expect.stringContaining('conflicts in src/export.js'),
      ]);
      expect([repo.sha(), repo.git('status', '--short', '--branch')]).toEqual([
        head,
        '## feat/export',
      ]);
      expectNothingSent(clone);
    },
  );

  it('does not run over uncommitted changes', async () => {
    const clone = await onBranch();
    pushFromElsewhere(clone, 'main', { 'other.txt': 'text\n' });
    clone.repo.write({ 'README.md': '# Changed\n' });

    const result = await openInVain(clone, ['--yes', '--sync', 'merge']);
    expect(result.stderr).toContain('uncommitted changes: README.md');
  });
});

describe('open never forces a push', () => {
  it('over commits that only GitHub has', async () => {
    const clone = await onBranch();
    clone.github.push();
    pushFromElsewhere(clone, 'feat/export', { 'other.txt': 'text\n' });
    work(clone.repo, 'feat: add more');

    expect((await openInVain(clone, ['--yes'])).stderr).toContain('never forces a push');
  });

  it('so it does not rebase what is pushed', async () => {
    const clone = await onBranch();
    clone.github.push();
    pushFromElsewhere(clone, 'main', { 'other.txt': 'text\n' });

    expect((await openInVain(clone, ['--yes', '--sync', 'rebase'])).stderr).toContain(
      '--sync merge',
    );
  });
});

describe('open never pushes a secret', () => {
  const leak = () => ({ 'client.js': `const token = '${madeUpToken()}';\n` });

  it.each([
    [['--skip', 'secrets']],
    [['--only', 'title']],
    [['--settings', 'rules: { secrets: off }']],
  ])('that a later commit removed, even with %j', async (args) => {
    const clone = await onBranch();
    clone.repo.commit('feat: add the client', leak());
    clone.repo.commit('fix: drop the client', { 'client.js': null });
    const result = await openInVain(clone, ['--yes', ...args]);

    expect([result.code, result.stdout]).toEqual([1, expect.stringContaining('secrets/')]);
    expect(result.stdout + result.stderr).not.toContain(madeUpToken());
  });

  it('or even commits one that is staged', async () => {
    const clone = await onBranch();
    clone.repo.write(leak()).git('add', '.');
    expect((await openInVain(clone, ['--yes', '--commit'])).code).toBe(1);
  });

  it('and asks to unstage it, naming no commit that was only a rehearsal', async () => {
    const clone = await onBranch();
    clone.repo
      .write({ '.env': `SLACK=${madeUpToken()}\n`, 'blob.bin': '\0\0\0\0' })
      .git('add', '.');
    const args = ['--yes', '--commit', '--message', 'wip', '--format', 'json'];
    const { report } = JSON.parse((await openInVain(clone, args)).stdout);

    expect(report.findings[0].fix).toMatch(/^Unstage it/);
    expect(report.findings.map(({ rule }) => rule)).toContain('commits/wip');
    expect(JSON.stringify([report.head, report.findings])).not.toMatch(
      /revoke|(?<!v1-)\b[\da-f]{7,}\b/i,
    );
  });

  it('that a hook slipped into the commit', async () => {
    const clone = await onBranch();
    clone.repo.write({ 'more.txt': 'text\n' }).git('add', '.');
    addHook(clone.repo.write(leak()), 'pre-commit', 'git add client.js');

    expect((await clone.open(['--yes', '--commit'])).code).toBe(1);
    expectNothingSent(clone);
  });

  it('in a tag that git is set to push along', async () => {
    const { repo, github, open } = await onBranch();
    repo.git('config', 'push.followTags', 'true');
    repo.git('tag', '--annotate', 'note', `--message=${madeUpToken()}`);

    expect((await open()).code).toBe(0);
    expect(github.origin.git('tag')).toBe('');
  });
});

describe("open's token", () => {
  /** A GitHub CLI that is logged in to one host, and otherwise repeats the environment's token. */
  function withGh(host: string, token: string) {
    const folder = tempFolder('bin');
    const script = `[ "$*" = "auth token --hostname ${host}" ] && echo ${token} && exit
[ -n "$GH_ENTERPRISE_TOKEN" ] && echo "$GH_ENTERPRISE_TOKEN"`;
    writeScript(join(folder, 'gh'), script);
    return { PATH: `${folder}${delimiter}${process.env.PATH}` };
  }

  it('may be GITHUB_TOKEN', async () => {
    const { open, token } = await onBranch();
    expect((await open(['--yes'], { GH_TOKEN: '', GITHUB_TOKEN: token })).code).toBe(0);
  });

  it("may be the GitHub CLI's login for the remote's host, whose API is found from the remote", async () => {
    const { repo, github, open, token } = await cloned(Repo.create(), { enterprise: true });
    repo.branch('feat/export').commit('feat: add CSV export', EXPORT);
    const gh = withGh(new URL(github.url).host, token);
    await open(['--yes'], { ...gh, GITHUB_API_URL: '', GH_TOKEN: 'meant-for-github.com' });

    expect(github.pulls).toMatchObject([{ author: 'octocat' }]);
  });

  it('from the environment is not sent to a host that only the remote names', async () => {
    const { github, open, token } = await onBranch();
    const gh = withGh('elsewhere.invalid', token);
    const result = await open(['--yes'], { ...gh, GITHUB_API_URL: '', GH_ENTERPRISE_TOKEN: token });

    expect([result.code, result.stderr]).toEqual([2, expect.stringContaining('gh auth login')]);
    expect(github.requests).toEqual([]);
  });
});

describe('open --remote', () => {
  it('pushes to the fork, and opens the pull request upstream', async () => {
    const { repo, github, open } = await onBranch();
    const fork = new Repo(tempFolder('fork'));
    const address = `${github.serverUrl}/contributor/shop.git`;
    fork.git('init', '--quiet', '--bare');
    repo.git('remote', 'rename', 'origin', 'upstream');
    repo.git('remote', 'add', 'origin', address);
    repo.git('config', `url.${fork.path}.insteadOf`, address);
    github.before('POST /pulls', () =>
      github.origin.git(
        'fetch',
        '--quiet',
        fork.path,
        'feat/export:refs/forks/contributor/feat/export',
      ),
    );
    await open(['--yes', '--remote', 'upstream']);
    await open(['--yes', '--remote', 'upstream']);

    expect(github.pulls).toMatchObject([{ fork: 'feat/export', headSha: fork.sha('feat/export') }]);
    expect(github.origin.commitOf('refs/heads/feat/export')).toBeUndefined();
  });
});
