// The published hooks under the real pre-commit. Their repository is a local folder.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { PROJECT_ROOT, run } from '../support/cli.js';
import { yamlBlocks } from '../support/docs.js';
import { addRemote, git, KEY, leak, published } from '../support/hooks.js';
import { Repo, tempFolder } from '../support/repo.js';
import { work } from '../support/ship.js';

process.env.PRE_COMMIT_HOME = tempFolder();

const source = Repo.create();
for (const name of ['.pre-commit-hooks.yaml', 'package.json', 'dist']) {
  cpSync(join(PROJECT_ROOT, name), join(source.path, name), { recursive: true });
}
const rev = source.commit('chore: release');

/** The config that the docs give. */
function configFile(change: (config) => void = () => undefined) {
  const config = parse(yamlBlocks().find(({ text }) => text.includes('pr-ship-staged')).text);
  Object.assign(config.repos[0], { repo: source.path, rev });
  change(config);
  return { '.pre-commit-config.yaml': stringify(config) };
}

async function install(repo: Repo): Promise<Repo> {
  const { code, stdout } = await run('pre-commit', ['install'], { cwd: repo.path });
  expect(code, stdout).toBe(0);
  return repo;
}

const stopped = (rule: string) => ({ passed: false, output: expect.stringContaining(rule) });

describe('git commit', () => {
  it('stops a staged secret and a bad message, and lets the mended commit through', async () => {
    const repo = await install(Repo.create({ ...configFile(), 'client.js': 'connect();\n' }));
    const secret = await git(repo.write(leak()), ['commit', '-am', 'feat: connect']);
    expect(secret).toEqual(stopped('Unstage it'));
    expect(secret.output).not.toContain(KEY);

    repo.write({ 'client.js': 'connect(token);\n' }).git('add', '.');
    repo.write(leak());
    expect(await git(repo, ['commit', '-m', 'Connect'])).toEqual(stopped('title/type'));
    const told = await git(repo, ['commit', '-m', 'feat: connect', '-m', `With ${KEY}`]);
    expect(told).toEqual(stopped('secrets/token'));
    expect(told.output).not.toContain(KEY);
    expect((await git(repo, ['commit', '-m', 'feat: connect'])).passed).toBe(true);
  });

  it.each([
    ['', {}],
    [', though the config excludes its file', { exclude: '.git' }],
  ])('judges the message with the `args` of the hook%s', async (_, more) => {
    const files = configFile((config) => {
      const hook = config.repos[0].hooks.find(({ id }) => id === 'pr-ship-message');
      hook.args = ['--settings', 'title: { preset: plain }'];
      Object.assign(config, more);
    });
    const repo = await install(Repo.create(files));
    const commit = (message: string) => git(repo, ['commit', '--allow-empty', '-m', message]);
    expect((await commit('Add the export')).passed).toBe(true);
    expect(await commit('Add the export.')).toEqual(stopped('title/full-stop'));
  });
});

describe('git push', () => {
  async function twoBranches() {
    const { repo, origin } = published(Repo.create(configFile()));
    work(repo.branch('feat/clean'), 'feat: add export');
    repo.branch('feat/login', 'main').commit('feat: add login', leak());
    return { repo: await install(repo.checkout('main')), origin };
  }

  it('judges the branch that is pushed, not the one that is checked out', async () => {
    const { repo, origin } = await twoBranches();
    expect(await git(repo, ['push', 'origin', 'feat/login'])).toEqual(stopped('secrets/token'));
    repo.checkout('feat/login');
    expect((await git(repo, ['push', 'origin', 'feat/clean'])).passed).toBe(true);
    expect((await git(repo, ['push', 'origin', ':feat/clean'])).passed).toBe(true);
    expect(origin.git('for-each-ref', '--format=%(refname)')).toBe('refs/heads/main');
  });

  it('judges the refs after the first too, which pre-commit does not name', async () => {
    const { repo } = await twoBranches();
    repo.git('tag', '-am', 'One', 'v1', 'feat/login');
    repo.git('config', 'alias.everything', 'push --all');
    for (const line of [
      'push origin feat/clean feat/login',
      'push origin feat/clean --tags',
      'push origin v1',
      'push origin feat/login:main',
      'everything',
    ]) {
      expect(await git(repo, line.split(' ')), line).toEqual(stopped('secrets/token'));
    }
  });

  it('reads the whole history on the first push', async () => {
    const repo = Repo.create({ ...configFile(), ...leak() });
    addRemote(repo);
    expect(await git(await install(repo), ['push', 'origin', 'main'])).toEqual(
      stopped('secrets/token'),
    );
  });
});
