import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import type { Report } from '../../src/core/report.js';
import { pullRequest } from '../groups/secrets/support.js';
import { standIn } from '../stand-in/stand-in.js';
import { cli } from '../support/cli.js';
import { base64, fill, madeUpPem, madeUpToken } from '../support/credentials.js';
import { Repo } from '../support/repo.js';
import { runAction } from '../support/runner.js';

const token = (seed = 0): string => madeUpToken('github-token', seed);
const leak = (seed = 0): string => `login("${token(seed)}");\n`;
const utf16 = (text: string): Buffer => Buffer.from(`\ufeff${text}`, 'utf16le');

function check(repo: Repo, ...args: string[]) {
  return cli(['check', '--only', 'secrets', '--base', 'main', ...args], { cwd: repo.path });
}

/** The exit code, the findings, and each of them as `severity rule path:line`. */
async function scan(repo: Repo, ...args: string[]) {
  const { code, stdout } = await check(repo, '--format', 'json', ...args);
  const { findings }: Report = JSON.parse(stdout);
  const verdicts = findings.map(({ severity, rule, path, line }) =>
    `${severity} ${rule} ${[path, line].filter(Boolean).join(':')}`.trim(),
  );
  return { code, findings, verdicts: verdicts.sort() };
}

describe('what the CLI reads', () => {
  it('finds a secret however its file is written', async () => {
    const repo = pullRequest([
      {
        'big-endian.ps1': utf16(`\r\n${leak(1)}`).swap16(),
        'crlf.js': `a();\r\nb();\r\n${leak(2)}`,
        'latin1.ini': Buffer.from(`; café\n${leak(3)}`, 'latin1'),
        'little-endian.ps1': utf16(`\r\n${leak(4)}`),
        'one-line.min.js': `${'a(b,c);'.repeat(300_000)}${leak(5).trim()}${'d();'.repeat(999)}`,
        'signer.json': JSON.stringify({ signer: madeUpPem() }),
        'wrapped.yml': `data:\n  upstream: ${base64(token(6))}\n`,
      },
    ]);
    expect(await scan(repo)).toMatchObject({
      code: 1,
      verdicts: [
        'error secrets/private-key signer.json:1',
        'error secrets/token big-endian.ps1:2',
        'error secrets/token crlf.js:3',
        'error secrets/token latin1.ini:2',
        'error secrets/token little-endian.ps1:2',
        'error secrets/token one-line.min.js:1',
        'error secrets/token wrapped.yml:2',
      ],
    });
  });

  it('is not blinded by attributes, textconv or git config', async () => {
    const attributes = 'a.js -diff\nb.js binary\nc.js diff=blank\n';
    const repo = pullRequest([{ 'a.js': leak(1), 'b.js': leak(2), 'c.js': leak(3) }], {
      '.gitattributes': attributes,
    });
    repo.git('config', 'diff.blank.textconv', 'true');
    repo.git('config', 'diff.external', 'true');
    repo.git('config', 'diff.noprefix', 'true');
    repo.git('config', 'color.ui', 'always');
    repo.git('config', 'core.bigFileThreshold', '1');
    expect((await scan(repo)).verdicts).toEqual(
      ['a', 'b', 'c'].map((name) => `error secrets/token ${name}.js:1`),
    );
  });

  it('reads both sides of a merge and the merge itself, but not what it brings from the base', async () => {
    const repo = pullRequest([{ 'own.js': 'own();\n' }]);
    repo.checkout('main').commit('feat: add an old client', { 'old.js': leak(1) });
    const side = repo.branch('side').commit('feat: add a client', { 'side.js': leak(2) });
    repo.commit('fix: drop the client', { 'side.js': null });
    repo.checkout('feat/sample').git('merge', '--no-commit', '--no-ff', 'side');
    const merge = repo.commit('Merge branch side', { 'own.js': `own();\n${leak(3)}` });

    const { findings } = await scan(repo);
    expect(Object.fromEntries(findings.map(({ path, commit }) => [path, commit]))).toEqual({
      'side.js': side,
      'own.js': merge,
    });
  });
});

describe('the value', () => {
  const password = fill('{b14}');
  const values = [token(1), token(2), token(3), token(4), password, base64(token(5))];
  const shownIn = (text: string): string[] =>
    values.filter((value) => text.toLowerCase().includes(value.slice(-14).toLowerCase()));

  function leaky(): Repo {
    const repo = pullRequest([]);
    repo.commit(`feat: sign in with ${token(1)}\n\nThe database takes ${password} now.`, {
      'client.js': `${leak(2)}open("postgres://app:${password}@db.acme.io/shop");\n`,
      'wrapped.yml': `upstream: ${base64(token(5))}\n`,
    });
    return repo;
  }

  it.each(['text', 'json', 'sarif'])('is not in the %s output of any check', async (format) => {
    const args = ['check', '--base', 'main', '--format', format, '--title', `Use ${token(3)}.`];
    const { code, stdout, stderr } = await cli(args, { cwd: leaky().path });
    expect({ code, shown: shownIn(stdout + stderr) }).toEqual({ code: 1, shown: [] });
    expect(stdout).toContain('Revoke it');
  });

  it.each([['describe'], ['check', '--skip', 'secrets']])(
    'is not in the output of %s, which reports no secrets',
    async (...command) => {
      const { stdout, stderr } = await cli([...command, '--base', 'main'], { cwd: leaky().path });
      expect(stdout).not.toBe('');
      expect(stdout + stderr).not.toContain(token(1).slice(-14));
    },
  );

  it('is in nothing that the action logs or writes', async () => {
    const github = await standIn(leaky());
    const pull = github.openPull({ title: `feat: use ${token(3)}`, body: `Try ${token(4)}` });
    const run = await runAction(github, { pull });
    const files = [run.outputs.report, run.outputs.sarif].map((path) =>
      readFileSync(path ?? '', 'utf8'),
    );
    const log = run.stdout.replace(/^::add-mask::.*$/gm, '');
    const added = pull.body?.replace(`Try ${token(4)}`, '');

    expect(run.code).toBe(1);
    expect(run.report.findings.filter(({ rule }) => rule.startsWith('secrets/'))).toHaveLength(6);
    expect(
      shownIn([log, run.stderr, run.summary, JSON.stringify(run.outputs), added, ...files].join()),
    ).toEqual([]);
  });
});

describe('the ways out', () => {
  it('turns the finding into a notice when a later commit marks the line', async () => {
    const marked = `${leak().trim()} // pr-ship:allow\n`;
    expect(await scan(pullRequest([{ 'a.js': leak() }, { 'a.js': marked }]))).toMatchObject({
      code: 0,
      verdicts: ['notice secrets/allowed a.js:1'],
    });
  });

  it('honours the printed fingerprint once it is on the base, after a rebase and a move', async () => {
    const repo = pullRequest([{ 'a.js': leak() }]);
    const [fingerprint] = /v1-[\da-f]{16}/.exec((await check(repo)).stdout) ?? [];
    repo.checkout('main').commit('chore: allow a sample', {
      '.github/pr-ship.yml': `secrets:\n  allow-fingerprints: [${fingerprint}]\n`,
    });
    repo.checkout('feat/sample').git('rebase', '--quiet', 'main');
    repo.commit('refactor: move it', { 'a.js': null, 'b.js': `start();\n${leak()}` });
    expect(await scan(repo, '--head', 'HEAD')).toMatchObject({ code: 0, verdicts: [] });
  });

  it("applies gitleaks' files from the base, and not from the pull request", async () => {
    const config = [
      "[[rules]]\nid = 'acme'\nregex = '''(?i)acme-[0-9]{6}'''",
      "[[allowlists]]\npaths = ['''^seed/''']",
    ].join('\n');
    const repo = pullRequest(
      [
        { 'a.js': leak(1), 'b.js': leak(2), 'seed/c.js': leak(3), 'd.txt': 'ACME-480913\n' },
        { '.gitleaksignore': 'b.js:github-pat:1\n', '.gitleaks.toml': null },
      ],
      { '.gitleaksignore': 'a.js:github-pat:1\n', '.gitleaks.toml': config },
    );
    expect((await scan(repo, '--head', 'HEAD')).verdicts).toEqual([
      'error secrets/custom d.txt:1',
      'error secrets/token b.js:1',
    ]);
  });

  it('stops at a pattern that would never finish, and names it', async () => {
    const repo = pullRequest([{ 'a.js': leak() }]);
    const settings = String.raw`secrets: { allow-values: ['^(\w+)+!$'] }`;
    const { code, stdout, stderr } = await check(repo, '--settings', settings);
    expect(code).not.toBe(0);
    expect(stdout + stderr).toContain('secrets.allow-values took more than');
  });
});

describe('a run without the secrets group', () => {
  const password = fill('{b16}');
  const repoWithPassword = () => {
    const repo = Repo.create({
      'lint.cjs': `console.log(require('./db.cjs'));\nprocess.exit(1);\n`,
    });
    repo.branch('feat/db').commit(`feat: connect\n\nChanged it to ${password} for now.`, {
      'db.cjs': `const password = "${password}";\nmodule.exports = password;\n`,
    });
    return repo;
  };

  it('keeps a value out of the description', async () => {
    const github = await standIn(repoWithPassword());
    const pull = github.openPull({ title: 'feat: use the database' });
    await runAction(github, { pull, inputs: { only: 'describe, labels' } });

    expect(pull.body).toContain('Connect');
    expect(pull.body).not.toContain(password);
  });

  it('keeps a value out of a failing title, in any case', async () => {
    const args = ['check', '--only', 'title', '--title', `Use ${password.toUpperCase()}`];
    const { stdout } = await cli(args, { cwd: repoWithPassword().path });

    expect(stdout).toContain('Use [redacted]');
    expect(stdout.toLowerCase()).not.toContain(password.toLowerCase());
  });

  it("keeps a value out of a linter's output", async () => {
    const args = ['check', '--only', 'lint', '--settings', 'commands: { lint: node lint.cjs }'];
    const { stdout } = await cli(args, { cwd: repoWithPassword().path });

    expect(stdout).toContain('[redacted]');
    expect(stdout).not.toContain(password);
  });

  it('keeps a token out of what the title command prints', async () => {
    const { stdout } = await cli(['title', `Use ${token()}`, '--format', 'json']);

    expect(JSON.parse(stdout)).toMatchObject([{ input: 'Use [redacted]', result: 'fail' }]);
    expect(stdout).not.toContain(token());
  });
});
