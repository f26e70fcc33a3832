import { beforeAll, describe, expect, it } from 'vitest';
import { planLabels } from '../../../src/groups/labels/plan.js';
import { contextOf } from '../../support/context.js';
import { Repo } from '../../support/repo.js';
import { branchWith, filesAt, plannerOf } from './harness.js';

let plan: Awaited<ReturnType<typeof branchWith>>;
beforeAll(async () => {
  plan = await branchWith();
});

const added = async (title: string, ...existing: string[]) => (await plan({ title, existing })).add;

describe('the label of a type', () => {
  it.each([
    'bug',
    'Bugs',
    'type: bug',
    'Type:Bug',
    'kind/bug',
    'kind::bug',
    'C-bug',
    'type-bug',
    '[Type] Bug',
    '🐛 bug',
    ':bug: Bug Fix',
    'Type: 🐞 Bug',
    'PR: Bug Fix :bug:',
    'PR Type: bugfix',
    'バグ',
  ])('is found under the name %s', async (label) => {
    expect(await added('fix: stop the crash', 'question', label)).toEqual([label]);
  });

  it.each([
    'not a bug',
    'bug?',
    'unconfirmed bug',
    'bug: unconfirmed',
    'bug report',
    'issue: bug',
    'status: fixed',
    'area/bug',
    'debug',
    'wontfix',
    '🐛',
  ])('is not mistaken for %s', async (label) => {
    expect(await added('fix: stop the crash', label)).toEqual([]);
  });

  it('is one label, the closest, when several would do', async () => {
    expect(await added('feat: add x', 'enhancement', 'feature')).toEqual(['feature']);
    expect(await added('fix: mend x', 'bug', 'type: bug')).toEqual(['type: bug']);
  });

  it('is not added beside a synonym that is already there', async () => {
    const existing = ['enhancement', 'feature'];
    const { add } = await plan({ title: 'feat: add x', existing, labels: ['Enhancement'] });
    expect(add).toEqual([]);
  });

  it('may be an area for docs, but not a job such as integration-tests', async () => {
    expect(await added('docs: explain x', 'area/docs')).toEqual(['area/docs']);
    expect(await added('test: cover x', 'integration-tests', 'run tests')).toEqual([]);
  });

  it('is dependencies, not bug, for fix(deps)', async () => {
    expect(await added('fix(deps): update x', 'bug', 'dependencies')).toEqual(['dependencies']);
  });

  it('comes from the branch only when the title has no type', async () => {
    const question = { existing: ['bug', 'enhancement'], branch: 'bugfix/crash' };
    expect((await plan({ ...question, title: 'Stop the crash' })).add).toEqual(['bug']);
    expect((await plan({ ...question, title: 'feat: add x' })).add).toEqual(['enhancement']);
  });

  it("is found for the repository's own types, unless it would start a release", async () => {
    const own = await branchWith({ settings: 'title: { types: [security, release] }' });
    const existing = ['security', 'release'];
    expect((await own({ title: 'security: pin x', existing })).add).toEqual(['security']);
    expect((await own({ title: 'release: 2.0', existing })).add).toEqual([]);
  });
});

describe('a breaking change', () => {
  const existing = ['major', 'semver-major', 'non-breaking', '💥 BreakingChange'];

  it('gets its label, and none that chooses a version', async () => {
    expect(await added('feat!: drop v1', ...existing)).toEqual(['💥 BreakingChange']);
  });

  it('is read from a commit, until that commit is reverted', async () => {
    const repo = Repo.create().branch('work');
    repo.commit('feat: drop v1\n\nBREAKING CHANGE: v1 is gone', filesAt('a.js'));
    expect((await (await plannerOf(repo))({ existing })).add).toEqual(['💥 BreakingChange']);
    repo.git('revert', '--no-edit', 'HEAD');
    expect((await (await plannerOf(repo))({ existing })).add).toEqual([]);
  });
});

describe('the label of a scope', () => {
  it.each(['api', 'area/API', 'scope: api', 'A-api', '📌 area: api', 'modules/api', '@acme/api'])(
    'is found under the name %s',
    async (label) => {
      expect(await added('fix(api): mend x', 'api-review', label)).toEqual([label]);
    },
  );

  it('is found for each of several scopes, and for part of a nested one', async () => {
    const existing = ['area/api', 'area/ui'];
    expect(await added('fix(api,ui): mend x', ...existing)).toEqual(existing);
    expect(await added('fix(ui/Button): mend x', ...existing)).toEqual(['area/ui']);
  });

  it.each(['automerge', 'lgtm', 'safe to test', 'skip-changelog', 'release', 'v2', 'feature'])(
    'is never %s',
    async (label) => {
      expect(await added(`chore(${label}): tidy x`, label)).toEqual([]);
    },
  );

  it('is not one from a group that pr-ship does not know', async () => {
    expect(await added('chore(risk-low): tidy x', 'risk: low')).toEqual([]);
  });

  it("has no prefix on a fork's pull request only if it names a folder that is changed", async () => {
    const fork = await branchWith({
      base: { 'api/a.js': 'old\n' },
      files: filesAt('api/a.js', 'gpu/new.js'),
    });
    const question = { existing: ['api', 'gpu'], fork: true };
    expect((await fork({ ...question, title: 'chore(api,gpu): tidy x' })).add).toEqual(['api']);
  });
});

describe('labels from paths', () => {
  const existing = [
    'documentation',
    'tests',
    'ci',
    'cli',
    ...'cli web a b c d'.split(' ').map((name) => `pkg: ${name}`),
  ];

  it.each([
    [['README.md', 'docs/use.md'], ['documentation']],
    [['test/a.test.js'], ['tests']],
    [['.github/workflows/ci.yml'], ['ci']],
    [['main.js', 'README.md', 'test/a.test.js'], []],
    [['packages/cli/src/main.js', 'packages/web/README.md'], ['pkg: cli']],
    [['lib/parser/web/main.js'], []],
    [['a/x.js', 'b/x.js', 'c/x.js', 'd/x.js'], []],
  ])('for %j are %j', async (paths, labels) => {
    const { add } = await (await branchWith({ files: filesAt(...paths) }))({ existing });
    expect(add).toEqual(labels);
  });
});

describe('the size label', () => {
  const scale = ['XS', 'S', 'M', 'L', 'XL', 'XXL'].map((size) => `size/${size}`);
  const ofLines = (lines: number, settings?: string) =>
    branchWith({
      settings,
      files: { 'a.js': 'x\n'.repeat(lines), 'yarn.lock': 'x\n'.repeat(900) },
    });

  it.each([
    [9, 'size/XS'],
    [10, 'size/S'],
    [999, 'size/XL'],
    [1000, 'size/XXL'],
  ])('for %i lines beside a lockfile is %s', async (lines, label) => {
    expect((await (await ofLines(lines))({ existing: scale })).add).toEqual([label]);
  });

  it('is the nearest on a shorter scale, but never a lone large one', async () => {
    const existing = ['Size: Small', 'Size: Large'];
    expect((await plan({ existing })).add).toEqual(['Size: Small']);
    expect((await (await ofLines(2000))({ existing })).add).toEqual(['Size: Large']);
    expect((await plan({ existing: ['size/XL', 'small'] })).add).toEqual([]);
  });

  it("is not added beside someone else's", async () => {
    expect((await plan({ existing: scale, labels: ['size/L'] })).add).toEqual([]);
  });

  it('follows labels.sizes', async () => {
    const sized = await ofLines(50, 'labels: { sizes: { long read: 50, quick read: 0 } }');
    const { add } = await sized({ existing: [...scale, 'quick read', 'Long Read'] });
    expect(add).toEqual(['Long Read']);
  });
});

describe('the labels config', () => {
  const question = { title: 'feat(api)!: drop v1', existing: ['enhancement', 'api', 'Major'] };
  const under = async (labels: string) =>
    (await branchWith({ settings: `labels: ${labels}` }))(question);

  it('creates nothing by default', async () => {
    expect(await plan({ ...question, existing: [] })).toMatchObject({ create: [], add: [] });
  });

  it('names labels in map, drops sources in from and spares labels in ignore', async () => {
    expect((await under('{ map: { breaking: major } }')).add).toEqual([
      'enhancement',
      'Major',
      'api',
    ]);
    expect((await under('{ from: [scope] }')).add).toEqual(['api']);
    expect((await under('{ ignore: [API] }')).add).toEqual(['enhancement']);
  });

  it('says when a named label does not exist, and matches no other in its place', async () => {
    const { add, violations } = await under('{ map: { feature: shiny } }');
    expect(add).toEqual(['api']);
    expect(violations).toMatchObject([
      { rule: 'labels/missing', message: expect.stringContaining('"shiny"') },
    ]);
  });

  it('creates only what is missing, in its colour', async () => {
    expect((await under('{ create: true }')).create).toEqual([
      { name: 'breaking change', color: 'b60205' },
    ]);
    const named = await under(
      '{ create: true, map: { breaking: Boom }, colors: { boom: "#ff0000" } }',
    );
    expect(named).toMatchObject({
      create: [{ name: 'Boom', color: 'ff0000' }],
      add: ['enhancement', 'Boom', 'api'],
    });
  });

  it('refuses a colour that is not one', async () => {
    await expect(under('{ colors: { bug: red } }')).rejects.toThrow(/six hex digits/);
  });
});

it('skips labels offline, with the reason', async () => {
  const { plan: labels, skipped } = await planLabels(await contextOf(Repo.create()));
  expect(labels.add).toEqual([]);
  expect(skipped).toMatch(/offline/);
});

it.each(['renovate/zod', 'depfu/update/zod', 'greenkeeper/zod'])(
  'takes %s for a dependency update',
  async (branch) => {
    const plan = await branchWith();
    const { add } = await plan({ title: 'Update zod', branch, existing: ['dependencies'] });
    expect(add).toEqual(['dependencies']);
  },
);
