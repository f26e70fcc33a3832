import { describe, expect, it } from 'vitest';
import { cli } from '../../support/cli.js';
import type { Files } from '../../support/repo.js';
import { Job, runAction } from '../../support/runner.js';
import { cloned, dispatch } from '../../support/ship.js';
import { checkOf, failing, findingOf, LEAK, propose, shop, UNTIDY } from './shop.js';

const LINT = 'commands: { lint: test ! -e src/untidy.js }';

function configured(config: string, change: Files = {}, base: Files = {}) {
  return shop({ '.github/pr-ship.yml': config, ...base }, change);
}

describe('a waiving label', () => {
  it('lets a finding pass, and is named wherever the finding shows', async () => {
    const repo = configured('waivers: { no-title-check: [title, branch] }');
    const { github, pull } = await propose(repo, { title: 'Coupons' });
    github.label(pull, 'No-Title-Check');
    const run = await runAction(github, { pull });
    expect([run.code, run.outputs.result]).toEqual([0, 'pass']);
    expect(run.report.findings[0]).toMatchObject({
      severity: 'notice',
      waivedBy: 'No-Title-Check',
    });
    expect(checkOf(run, 'title')).toMatchObject({ status: 'passed', waivedBy: ['No-Title-Check'] });
    expect(run.summary).toMatch(
      /passed with 1 waived finding[\s\S]+### Waived\n\n.*No-Title-Check/,
    );
    expect(run.annotations[0]?.message).toContain('waived by the label "No-Title-Check"');
  });

  it('counts as it is now, not as the event had it', async () => {
    const repo = configured('waivers: { skip: title }');
    const { github, pull } = await propose(repo, { title: 'Coupons' });
    github.label(pull, 'skip');
    const job = new Job(github, { pull });
    github.unlabel(pull, 'skip');
    expect(failing(await job.start())).toEqual(['title']);
  });

  it('waives only the rule that it names', async () => {
    const repo = configured('waivers: { skip: title/full-stop }', LEAK);
    const { github, pull } = await propose(repo, { title: 'feet: add it.', labels: ['skip'] });
    const run = await runAction(github, { pull });
    expect(findingOf(run, 'title/full-stop')?.waivedBy).toBe('skip');
    expect(failing(run)).toEqual(['secrets', 'title']);
  });

  it('cannot be brought in by the pull request itself', async () => {
    const repo = shop({}, { '.github/pr-ship.yml': 'waivers: { bug: title }' });
    const { github, pull } = await propose(repo, { title: 'Coupons', labels: ['bug'] });
    expect(failing(await runAction(github, { pull }))).toEqual(['title']);
  });

  it('does not excuse a linter that could not finish, and says so', async () => {
    const repo = configured(
      'waivers: { skip: lint }\ncommands: { lint: sleep 20 }\nstacks: { timeout: 1 }',
    );
    const { github, pull } = await propose(repo, { labels: ['skip'] });
    const run = await runAction(github, { pull });
    expect(run.code).toBe(1);
    expect(findingOf(run, 'run/timeout')?.fix).toContain('"skip" waives what lint finds');
  });

  it('does not let a waived failure stop the other commands', async () => {
    const repo = configured(
      'waivers: { skip: lint }\nstacks: { fail-fast: true }\ncommands: { lint: exit 1, format: sleep 1; exit 1 }',
    );
    const { github, pull } = await propose(repo, { labels: ['skip'] });
    expect(failing(await runAction(github, { pull }))).toEqual(['format']);
  });

  it('keeps title.fix from rewriting a title whose faults are waived', async () => {
    const repo = configured('waivers: { skip: title }\ntitle: { fix: true }');
    const { github, pull } = await propose(repo, { title: 'Feat: add it.', labels: ['skip'] });
    expect((await runAction(github, { pull })).code).toBe(0);
    expect(pull.title).toBe('Feat: add it.');
  });
});

describe('pr-ship itself', () => {
  it.each([
    ['the type', 'Enhancement', '{}'],
    ['the scope', 'area/cart', '{}'],
    ['labels.map', 'skip', '{ map: { feat: SKIP }, create: true }'],
    ['labels.sizes', 'skip', '{ sizes: { skip: 0 }, create: true }'],
    ['labeler.yml', 'source', '{ create: true }'],
  ])('neither adds nor creates a waiving label by %s', async (_, label, labels) => {
    const labeler = { '.github/labeler.yml': "source: ['src/**']" };
    const repo = configured(`waivers: { ${label}: title }\nlabels: ${labels}`, {}, labeler);
    const { github, pull } = await propose(repo);
    github.ensureLabel('area/cart');
    const known = github.findLabel(label);
    await runAction(github, { pull });
    expect(pull.labels.map((name) => name.toLowerCase())).not.toContain(label.toLowerCase());
    expect(github.findLabel(label)).toBe(known);
  });

  it('does not remove one that it added before the label waived anything', async () => {
    const { github, pull } = await propose(shop());
    await runAction(github, { pull });
    pull.title = 'fix: round the total';
    await runAction(github, { pull, inputs: { settings: 'waivers: { enhancement: branch }' } });
    expect(pull.labels).toEqual(['enhancement', 'bug']);
  });
});

describe('opening', () => {
  const untidy = () => configured(`waivers: { skip: lint }\n${LINT}`, UNTIDY);

  it('refuses a waiving label in the labels input and in --labels', async () => {
    const { github, open } = await cloned(untidy());
    const run = await dispatch(github, { labels: 'bug, SKIP' });
    expect(findingOf(run, 'run/failed')?.message).toContain('"SKIP"');
    const opened = await open(['--yes', '--labels', 'skip']);
    expect([opened.code, opened.stderr]).toEqual([2, expect.stringContaining('"skip"')]);
    expect([github.pulls, github.findLabel('skip')]).toEqual([[], undefined]);
  });

  it('goes by the labels of the open pull request', async () => {
    const { github, open } = await cloned(untidy());
    const pull = github.openPull({ title: 'feat(cart): add coupons' });
    github.label(pull, 'skip');
    const run = await dispatch(github, { labels: 'skip' });
    expect([run.code, findingOf(run, 'lint/command')?.waivedBy]).toEqual([0, 'skip']);
    expect((await open()).code).toBe(0);
  });
});

describe('a merge queue', () => {
  const event = 'merge_group';
  const queued = (labels: string[]) =>
    propose(configured(`waivers: { skip: lint }\n${LINT}`, UNTIDY), { labels });

  it('goes by the labels of the queued pull request', async () => {
    const { github, pull } = await queued(['skip']);
    expect((await runAction(github, { event, pull })).code).toBe(0);
    github.unlabel(pull, 'skip');
    expect(failing(await runAction(github, { event, pull }))).toEqual(['lint']);
  });

  it('waives nothing when it may not read them, and names the permission', async () => {
    const { github, pull } = await queued(['skip']);
    github.fail(/^GET \/pulls/, { status: 403, body: { message: 'Resource not accessible' } });
    const run = await runAction(github, { event, pull });
    expect(failing(run)).toEqual(['lint']);
    expect(findingOf(run, 'run/failed')?.fix).toContain('pull-requests: read');
  });

  it('asks for nothing when no waiver concerns files', async () => {
    const { github, pull } = await propose(configured('waivers: { skip: title }'));
    expect((await runAction(github, { event, pull })).calls).toEqual([]);
  });
});

it.each([
  ['secrets', 'line 1: waivers.skip cannot be "secrets", which no label waives'],
  ['[title, secrets/found]', 'waivers.skip[1] cannot be "secrets/found", which no label waives'],
  ['run/timeout', 'a check that could not run'],
  ['titel', 'Did you mean "title"?'],
  ['[full-stop]', 'Did you mean "title/full-stop"?'],
])('a waiver of %s is refused at load', async (names, reason) => {
  const args = ['title', 'feat: add it', '--settings', `waivers: { skip: ${names} }`];
  const { code, stderr } = await cli(args, { cwd: shop().path });
  expect([code, stderr]).toEqual([2, expect.stringContaining(reason)]);
});
