import { describe, expect, it } from 'vitest';
import { withOpened } from '../../src/ship/opened.js';
import { standIn } from '../stand-in/stand-in.js';
import { cli } from '../support/cli.js';
import { fill, madeUpToken } from '../support/credentials.js';
import { CUSTOM_RULE } from '../support/planted.js';
import type { Files } from '../support/repo.js';
import { runAction } from '../support/runner.js';
import { cloned, dispatch, featureRepo } from '../support/ship.js';

const value = fill('acme_{b6}-{b8}');
const RULES = { '.gitleaks.toml': CUSTOM_RULE };
/** The one rule is what is broken, so nothing knows the value. */
const BROKEN = { '.gitleaks.toml': CUSTOM_RULE.replace('{8}', '{8}(') };
const MESSAGE = `feat: sign in\n\nIt takes ${value} now.`;

function branch(base: Files, files: Files = {}, message = MESSAGE) {
  const repo = featureRepo(base);
  repo.commit(message, files);
  return repo;
}

/** Runs `open --yes` on a branch that GitHub does not have yet. */
async function opened(base: Files, files: Files, message = 'feat: sign in', name = 'feat/login') {
  const { repo, github, open } = await cloned(featureRepo(base));
  repo.branch(name).commit(message, files);
  const { code, stdout, stderr } = await open(['--yes', '--base', 'main']);
  const pushed = github.requests.some(({ call }) => call === 'GIT push');
  return { code, pushed, pulls: github.pulls, said: stdout + stderr };
}

describe('open', () => {
  const token = madeUpToken();
  const leak = { 'login.txt': `${value}\n` };
  const vendor = { 'login.txt': `${token}\n` };

  it.each<[string, Files, Files, string]>([
    ['breaks the rules', RULES, { ...leak, ...BROKEN }, 'rules of this change cannot be read'],
    ['deletes the rules', RULES, { ...leak, '.gitleaks.toml': null }, 'secrets/custom'],
    ['brings the rule itself', {}, { ...leak, ...RULES }, 'secrets/custom'],
    ['leaves the rules of the base broken', BROKEN, leak, 'rules on the base cannot be read'],
    [
      'deletes rules that are partly readable',
      { '.gitleaks.toml': `${CUSTOM_RULE}[[` },
      { ...leak, '.gitleaks.toml': null },
      'secrets/custom',
    ],
    [
      'allows all paths for gitleaks',
      {},
      { ...vendor, '.gitleaks.toml': "[allowlist]\npaths = ['.']" },
      'secrets/token',
    ],
    [
      'allows all paths in the config',
      {},
      { ...vendor, '.github/pr-ship.yml': 'secrets: { allow-paths: ["**"] }' },
      'secrets/token',
    ],
    ['names a file after a key', {}, { [`${token}.txt`]: 'text\n' }, 'secrets/token'],
  ])('pushes no secret of a branch that %s', async (_, base, files, cause) => {
    const { said, ...result } = await opened(base, files);
    expect(result).toEqual({ code: 1, pushed: false, pulls: [] });
    expect(said).toContain(cause);
    expect([value, token].filter((secret) => said.includes(secret))).toEqual([]);
  });

  it('pushes no branch that is named after a secret', async () => {
    const { said, ...result } = await opened(RULES, {}, 'feat: sign in', `feat/${value}`);
    expect(result).toEqual({ code: 2, pushed: false, pulls: [] });
    expect(said).toContain('feat/[redacted] holds a secret');
  });

  it('honours an allowance that the base has', async () => {
    const base = { '.github/pr-ship.yml': 'secrets: { allow-paths: [recorded] }' };
    const files = { 'api/recorded/login.txt': token };
    expect(await opened(base, files)).toMatchObject({ code: 0, pushed: true });
  });

  it('opens the pull request that mends the rules', async () => {
    const { code, pulls } = await opened(BROKEN, RULES, 'fix: mend the secret rules');
    expect([code, pulls[0]?.body]).toEqual([0, expect.stringContaining('end the secret rules')]);
  });
});

it("only warns a change that breaks the rules, since the base's have judged it", async () => {
  const check = async (message: string) => {
    const cwd = branch(RULES, BROKEN, message).path;
    return cli(['check', '--base', 'main', '--head', 'HEAD', '--only', 'secrets'], { cwd });
  };
  expect(await check('feat: sign in')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('rules of this change cannot be read'),
  });
  expect((await check(MESSAGE)).code).toBe(1);
});

it('reads rules that the config extends from a file that git ignores', async () => {
  const base = { '.gitleaks.toml': "[extend]\npath = 'shared/g.toml'\n", '.gitignore': 'shared\n' };
  const cwd = branch(base).write({ 'shared/g.toml': CUSTOM_RULE }).path;
  const { stdout } = await cli(['check', '--only', 'secrets', '--format', 'json'], { cwd });
  expect(JSON.parse(stdout).findings).toMatchObject([{ rule: 'secrets/custom' }]);
});

describe('while the rules on the base cannot be read', () => {
  it.each([
    ['', 'error'],
    ['secrets', 'warning'],
  ])(
    'the action with skip: %j writes nothing, and gives the cause as %s',
    async (skip, severity) => {
      const github = await standIn(branch(BROKEN));
      const pull = github.openPull({ title: `feat: use ${value}` });
      const run = await runAction(github, { pull, inputs: { skip } });
      expect(run.writes).toEqual([]);
      expect(run.report.findings).toMatchObject([
        { rule: 'run/config', severity, path: '.gitleaks.toml' },
      ]);
      expect(JSON.stringify([run.stdout, run.summary, run.outputs])).not.toContain(value);
    },
  );

  it('a dispatch opens nothing, even without the secrets group', async () => {
    const github = await standIn(branch(BROKEN));
    expect(await dispatch(github, { skip: 'secrets' })).toMatchObject({ code: 1, writes: [] });
  });

  it('the pull request that mends them passes, described by the mended rules', async () => {
    const github = await standIn(branch(BROKEN, RULES));
    const pull = github.openPull({ title: 'feat: sign in' });
    const run = await runAction(github, {
      pull,
      inputs: { skip: 'secrets', settings: 'describe: { commits: true }' },
    });
    expect([run.code, pull.body]).toEqual([0, expect.stringContaining('ign in')]);
    expect(pull.body).not.toContain(value);
  });

  it('describe refuses, and title gives its verdict without the text', async () => {
    const { path: cwd } = branch(BROKEN);
    const stderr = expect.stringContaining('A pattern in .gitleaks.toml is not valid');
    expect(await cli(['describe'], { cwd })).toEqual({ code: 2, stdout: '', stderr });
    expect(await cli(['title', `feat: use ${value}`], { cwd })).toEqual({
      code: 0,
      stdout: '✓ [withheld]\n',
      stderr,
    });
  });

  it('the comment on a red draft quotes no log', async () => {
    const config = { '.github/pr-ship.yml': 'ship: { ready-when-green: true }' };
    const github = await standIn(branch({ ...BROKEN, ...config }));
    const pull = github.openPull({
      title: 'feat: sign in',
      draft: true,
      body: withOpened('', { reviewers: [] }),
    });
    const jobs = [{ name: 'test', log: `bad key ${value}\n##[error]Exit code 1.` }];
    const run = github.addRun(pull, { name: 'CI', conclusion: 'failure', jobs });
    await runAction(github, { event: 'workflow_run', run, checkout: false });
    expect(pull.comments).toMatchObject([{ body: expect.not.stringContaining(value) }]);
  });
});

describe("what the repository's own rule matches", () => {
  it('is not in the description of a dependency that no longer has it', async () => {
    const manifest = (kit: string) => ({
      'package.json': JSON.stringify({ dependencies: { kit } }),
    });
    const base = { ...RULES, ...manifest(`https://files.acme.io/${value}/kit.tgz`) };
    const { stdout } = await cli(['describe'], {
      cwd: branch(base, manifest('1.0.0'), 'feat: go public').path,
    });
    expect(stdout).toContain('kit: https://files.acme.io/[redacted]/kit.tgz → 1.0.0');
  });

  it.each(['title', 'branch'])('is not echoed by %s', async (command) => {
    const { stdout } = await cli([command, `Use/${value}`], { cwd: featureRepo(RULES).path });
    expect(stdout).toContain('[redacted]');
    expect(stdout.toLowerCase()).not.toContain(value.slice(-8).toLowerCase());
  });
});
