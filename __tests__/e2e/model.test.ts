import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { part } from '../groups/describe/support.js';
import { errorOf, modelStandIn, replying } from '../stand-in/model.js';
import { cli, run } from '../support/cli.js';
import { type Files, Repo, tempFolder } from '../support/repo.js';
import { runAction } from '../support/runner.js';
import { addHook, cloned, dispatch, writeScript } from '../support/ship.js';
import { findingOf, LEAK, propose, published, SECRET, shop } from './action/shop.js';

const CONFIG = '.github/pr-ship.yml';
const KEY = ['kQ7v', 'R2mZ', '9pLx', '4TnB', '8cWd'].join('');
const SAID = 'Shoppers get a `discount` of 10.';
const WRITTEN = `_Model-written (\`small\`). Check it against the diff._\n\n${SAID}`;
const inputs = { 'model-key': KEY };
const env = { PR_SHIP_MODEL_KEY: KEY };

/** A `git` that notes its environment, first on the PATH. */
async function watchedGit() {
  const folder = tempFolder('bin');
  const log = join(folder, 'env.txt');
  const real = (await run('sh', ['-c', 'command -v git'])).stdout.trim();
  writeScript(
    join(folder, 'git'),
    `cat /proc/$$/environ >> ${log} || env >> ${log}\nexec ${real} "$@"`,
  );
  return { log, PATH: `${folder}${delimiter}${process.env.PATH}` };
}

describe('in the action', () => {
  it('writes the summary, marked, and asks again only when the change differs', async () => {
    const model = await modelStandIn(`${SAID} It also edits \`billing.js\`. Fixes #7.`);
    const { repo, github, pull } = await propose(shop({ [CONFIG]: model.settings }));
    const first = await runAction(github, { pull, inputs });

    expect(first.report.findings.filter(({ rule }) => rule.startsWith('describe'))).toEqual([]);
    expect(part(pull.body, 'summary')).toBe(WRITTEN);
    expect(pull.body).toMatch(/begin v1 summary \w{8} .*source=model-[\da-f]{16}/);
    expect(model.requests[0].headers.authorization).toBe(`Bearer ${KEY}`);

    expect((await runAction(github, { pull })).writes).toEqual([]);
    pull.title = 'feat(cart): add coupon codes';
    await runAction(github, { pull, inputs });
    expect(model.requests).toHaveLength(1);

    model.answer = 'Shoppers get 15 off.';
    repo.commit('fix(cart): give more', { 'src/coupons.js': 'export const discount = 15;\n' });
    github.push();
    await runAction(github, { pull, inputs });
    expect(part(pull.body, 'summary')).toContain('15 off');
  });

  it("goes by the base's address, and gives the key to no program and the secret to no one", async () => {
    const [model, other] = [
      await modelStandIn(`${SAID} The key is ${KEY}.`),
      await modelStandIn(SAID),
    ];
    const { log, PATH } = await watchedGit();
    const lint = `commands: { lint: "echo linted >> ${log}; env >> ${log}" }\n`;
    const repo = shop({ [CONFIG]: model.settings + lint }, { [CONFIG]: other.settings, ...LEAK });
    const { github, pull } = await propose(repo);
    const result = await runAction(github, { pull, inputs, env: { PATH, LLM: `Bearer ${KEY}` } });

    expect([model.requests.length, other.requests.length]).toEqual([1, 0]);
    expect(JSON.stringify(model.requests[0].body)).toContain("slack = '[redacted]'");
    expect(JSON.stringify(model.requests)).not.toContain(SECRET);
    expect(readFileSync(log, 'utf8')).toMatch(/INPUT_TOKEN.*linted/s);
    for (const text of [readFileSync(log, 'utf8'), published(result), pull.body])
      expect(text).not.toContain(KEY);
  });

  it('writes the plain text with a notice while the server fails, then the summary', async () => {
    const model = await modelStandIn(replying(503, errorOf('Overloaded')));
    const strict = 'rules: { describe/model: error, describe/incomplete: error }';
    const { github, pull } = await propose(shop({ [CONFIG]: model.settings + strict }));
    const plain = await propose(shop());
    await runAction(plain.github, { pull: plain.pull });
    const failed = await runAction(github, { pull, inputs });

    expect(failed.code).toBe(0);
    expect(findingOf(failed, 'describe/model')?.message).toContain('answered 503: "Overloaded"');
    expect(pull.body).toBe(plain.pull.body);

    model.answer = SAID;
    await runAction(github, { pull, inputs });
    expect(part(pull.body, 'summary')).toBe(WRITTEN);
  });

  it('asks once when it opens a pull request and its issue, and not when that is judged', async () => {
    const model = await modelStandIn(SAID);
    const { github } = await cloned(
      shop({ [CONFIG]: `${model.settings}ship: { create-issue: true }` }),
    );
    await dispatch(github, inputs);
    const [pull] = github.pulls;
    await runAction(github, { pull, inputs });

    expect(part(pull.body, 'summary')).toBe(WRITTEN);
    expect(model.requests).toHaveLength(1);
  });
});

describe('in the CLI', () => {
  const described = (repo: Repo, ...args: string[]) =>
    cli(['describe', ...args], { cwd: repo.path, env });

  it("goes by the default branch's address, whatever the branch and its chosen base say", async () => {
    const [model, other] = [await modelStandIn(SAID), await modelStandIn(SAID)];
    const theirs: Files = { [CONFIG]: `${other.settings}ship: { integration-branch: staging }` };
    const repo = Repo.create({ [CONFIG]: model.settings }).branch('staging');
    repo.commit('chore: configure', theirs);
    repo.branch('feat/coupons').commit('feat: add coupons', { 'a.js': 'discount = 10;\n' });
    const { open } = await cloned(repo);

    expect((await described(repo)).stdout).toContain(WRITTEN);
    expect((await described(repo, '--base', 'staging', '--head', 'HEAD')).stdout).toContain(
      WRITTEN,
    );
    expect((await open(['--dry-run'], env)).stdout).toContain(SAID);
    expect([model.requests.length, other.requests.length]).toEqual([3, 0]);
  });

  it('sends nothing where only the branch names a model, unless the person types it', async () => {
    const model = await modelStandIn(SAID);
    const repo = shop({}, { [CONFIG]: model.settings });
    const refused = await described(repo);

    expect(refused.code).toBe(0);
    expect(refused.stderr).toContain('not in the config of the default branch');
    await described(repo, '--config', CONFIG);
    expect(model.requests).toEqual([]);
    expect((await described(repo, '--settings', model.settings)).stdout).toContain(WRITTEN);
  });

  it("still lists a summary as a gap when only the model's words fill it", async () => {
    const model = await modelStandIn('It adds a logo.');
    const settings = `${model.settings}body: { required: summary }`;
    const template = { '.github/pull_request_template.md': '## Summary\n\n## Changes\n' };
    const repo = Repo.create({ [CONFIG]: settings, ...template }).branch('logo');
    repo.commit('wip', { 'logo.png': '\0\u0001' });
    const { body, gaps } = JSON.parse((await described(repo, '--format', 'json')).stdout);

    expect(body).toContain('It adds a logo.');
    expect(gaps).toContainEqual(expect.stringMatching(/^summary$/i));
  });

  it('keeps the key from git and its hooks, and asks once though it checks twice', async () => {
    const model = await modelStandIn(SAID);
    const { repo, github, open } = await cloned(Repo.create({ [CONFIG]: model.settings }));
    const { log, PATH } = await watchedGit();
    addHook(repo, 'pre-push', `echo hooked >> ${log}; env >> ${log}`);
    repo.write({ 'a.js': 'discount = 10;\n' });
    repo.git('add', '.');
    const args = ['--yes', '--commit', '--title', 'feat: add coupons'];
    const { code, stdout, stderr } = await open(args, { ...env, PATH });

    expect(code, stderr).toBe(0);
    expect(part(github.pulls[0].body, 'summary')).toBe(WRITTEN);
    expect(model.requests).toHaveLength(1);
    expect(readFileSync(log, 'utf8')).toContain('hooked');
    expect(readFileSync(log, 'utf8') + stdout + stderr).not.toContain(KEY);
  });
});
