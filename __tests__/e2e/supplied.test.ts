import { describe, expect, it } from 'vitest';
import { apiWrites, standIn } from '../stand-in/stand-in.js';
import { cli } from '../support/cli.js';
import { type Files, Repo, tempFolder } from '../support/repo.js';
import { runAction } from '../support/runner.js';
import { cloned, dispatch, featureRepo, madeUpToken } from '../support/ship.js';
import { findingOf, propose, published, shop } from './action/shop.js';

const REQUIRED = { '.github/pr-ship.yml': 'body:\n  required: [testing]\n' };
const TESTED = 'Exported **3 orders** by hand.';
const PARTS = JSON.stringify({ testing: TESTED });

/** A file outside the clone. */
function file(text: string | Buffer): string {
  return `${new Repo(tempFolder('text')).write({ text }).path}/text`;
}

async function onBranch(files: Files = {}) {
  const clone = await cloned(Repo.create({ 'README.md': '# Shop\n', ...files }));
  clone.repo.branch('feat/export').commit('feat: add CSV export', { 'src/export.js': 'csv();\n' });
  return clone;
}

describe('pr-ship describe', () => {
  it('names the gaps, and takes the answers, the reason and the title', async () => {
    const cwd = featureRepo(REQUIRED).path;
    const json = async (flags: string[], input?: string) =>
      JSON.parse((await cli(['describe', '--format', 'json', ...flags], { cwd, input })).stdout);
    expect((await json([])).gaps).toContain('testing');

    const flags = ['--parts', '-', '--why', 'Asked for.', '--title', 'export orders'];
    const { title, body, gaps, facts } = await json(flags, PARTS);
    expect(title).toBe('feat: export orders');
    expect(body).toContain(TESTED);
    expect(body).toContain('Asked for.');
    expect(gaps).not.toContain('testing');
    expect(facts[0]).toEqual({
      kind: expect.any(String),
      text: expect.any(String),
      paths: expect.any(Array),
    });
  });

  it('reads a body as Windows saves it, and prints no secret of it', async () => {
    const saved = Buffer.from(`\ufeff## Résumé\r\n\r\nUses ${madeUpToken()}\r\n`, 'utf16le');
    const { stdout, stderr } = await cli(['describe', '--body-file', file(saved)], {
      cwd: featureRepo().path,
    });
    expect(stdout).toContain('## Résumé\n\nUses [redacted]\n');
    expect(stderr).toContain('looks like a secret');
  });

  it.each([
    [['--parts', 'absent.yml'], '', /absent\.yml cannot be read/],
    [['--parts', '-'], 'why: Fixes #12', /YAML would drop/],
    [['--body-file', '-'], '', /is empty/],
    [['--parts', '-', '--body-file', '-'], '', /cannot both read standard input/],
  ])('gives the error of %j as JSON', async (flags, input, message) => {
    const args = ['describe', '--format', 'json', ...flags];
    const { code, stdout } = await cli(args, { cwd: featureRepo().path, input });
    expect([code, JSON.parse(stdout)]).toEqual([
      2,
      { error: { message: expect.stringMatching(message), fix: expect.any(String) } },
    ]);
  });
});

describe('a required test plan, where no test changes,', () => {
  it.each([
    ['--parts', PARTS],
    ['--body-file', `Adds export.\n\n## Testing\n\n${TESTED}\n`],
  ])('is supplied to open with %s', async (flag, text) => {
    const { github, open } = await onBranch(REQUIRED);
    const refused = await open();
    expect([refused.code, github.pulls]).toEqual([1, []]);
    expect(refused.stdout).toContain('--parts');

    expect((await open(['--yes', flag, file(text)])).code).toBe(0);
    expect(github.pulls[0]?.body).toContain(TESTED);
    expect((await open()).stdout).toContain('Nothing to change');
    expect(await runAction(github, { pull: github.pulls[0] })).toMatchObject({
      code: 0,
      writes: [],
    });
  });

  it('is supplied to a dispatch run', async () => {
    const github = await standIn(featureRepo(REQUIRED));
    const refused = await dispatch(github);
    expect([refused.code, refused.writes]).toEqual([1, []]);
    expect(findingOf(refused, 'body/required-section')?.fix).toContain('the parts input');

    expect((await dispatch(github, { parts: PARTS })).outputs.operation).toBe('created');
    expect(github.pulls[0]?.body).toContain(TESTED);
    expect(await dispatch(github, { parts: PARTS })).toMatchObject({ code: 0, writes: [] });
    expect(await dispatch(github)).toMatchObject({ code: 0, writes: [] });
  });
});

describe('pr-ship open', () => {
  it('previews with --commit the body that it then writes, and that describe prints', async () => {
    const { repo, github, open } = await onBranch(REQUIRED);
    repo.write({ 'src/quote.js': 'export function quote(cell) {}\n' }).git('add', '.');
    const text = ['--parts', file(PARTS), '--why', 'Asked for.', '--format', 'json'];
    const flags = [...text, '--commit', '--message', 'fix: quote commas'];
    const { title, body } = JSON.parse((await open([...flags, '--dry-run'])).stdout);

    expect(JSON.parse((await open([...flags, '--yes'])).stdout)).toMatchObject({ title, body });
    expect(github.pulls[0]?.title).toBe(title);
    expect(github.pulls[0]?.body).toContain(body);
    const printed = await cli(['describe', ...text], { cwd: repo.path });
    expect(JSON.parse(printed.stdout)).toMatchObject({ title, body });
  });

  it.each([
    ['holds a secret', `testing: Ran with ${madeUpToken()}`, [], 1],
    ['would not be written', PARTS, ['--skip', 'describe'], 2],
  ])('sends nothing if the text %s', async (_, text, flags, code) => {
    const { github, open } = await onBranch();
    const result = await open(['--yes', '--parts', file(text), ...flags]);
    expect(result.code).toBe(code);
    expect(result.stdout + result.stderr).not.toContain(madeUpToken());
    expect(apiWrites(github.requests)).toEqual([]);
    expect(github.requests.map(({ call }) => call)).not.toContain('GIT push');
  });
});

describe('the parts input, on a pull request,', () => {
  it("is written, and gives way to a person's edit", async () => {
    const { github, pull } = await propose(shop(REQUIRED));
    expect((await runAction(github, { pull, inputs: { parts: PARTS } })).code).toBe(0);
    pull.body = pull.body?.replace('3 orders', '4 orders') ?? '';

    const run = await runAction(github, { pull, inputs: { parts: PARTS } });
    expect([run.code, run.writes]).toEqual([0, []]);
    expect(findingOf(run, 'describe/incomplete')?.message).toContain('a person has edited');
  });

  it('fails with a secret, which is written nowhere', async () => {
    const { github, pull } = await propose(shop());
    const run = await runAction(github, { pull, inputs: { parts: `why: Uses ${madeUpToken()}` } });
    expect(run.code).toBe(1);
    expect(`${published(run)}${pull.body}`).not.toContain(madeUpToken());
  });
});
