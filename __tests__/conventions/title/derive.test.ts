import { describe, expect, it } from 'vitest';
import { deriveTitle } from '../../../src/conventions/title/derive.js';
import { contextOf } from '../../support/context.js';
import { type Files, Repo } from '../../support/repo.js';

const MONOREPO = {
  'package.json': '{}',
  'packages/api/package.json': '{}',
  'packages/web/package.json': '{}',
};

interface Options {
  branch?: string;
  given?: string;
  settings?: string;
  base?: Files;
  history?: string[];
}

/** A commit is its message, with a source file of its own unless it names its files. */
async function titleOf(commits: (string | [string, Files])[], options: Options = {}) {
  const repo = Repo.create({ ...MONOREPO, ...options.base });
  for (const subject of options.history ?? []) repo.commit(subject);
  repo.branch('work');
  commits.forEach((commit, index) => {
    const [message, files] = [commit].flat() as [string, Files?];
    repo.commit(message, files ?? { [`src/file${index}.ts`]: 'export {};\n' });
  });
  const { change, config } = await contextOf(repo, { settings: options.settings });
  return deriveTitle(change, config, options);
}

describe('a given title', () => {
  it.each([
    ['fix(cli): Stop the leak', 'fix(cli): Stop the leak'],
    ['Export orders as CSV', 'feat: export orders as CSV'],
    ['Feat: add export.', 'feat: add export'],
    ['banana: add export', 'banana: add export'],
  ])('%s becomes %s', async (given, title) => {
    expect(await titleOf(['feat: write the rows'], { given })).toBe(title);
  });

  it('keeps its capital for a pattern that wants one, and is never cut', async () => {
    const settings = "title: { subject-pattern: '[A-Z].+', max-length: 30 }";
    expect(await titleOf(['wip'], { settings, given: 'Add export' })).toBe('feat: Add export');
    const given = 'Add export of orders and of all invoices';
    expect(await titleOf(['wip'], { settings, given })).toMatch(/of all invoices$/);
  });

  it.each([
    ['bracket', '[Chore] Release v1.3.0'],
    ['plain', 'Release v1.3.0'],
  ])('is rewritten for the %s preset', async (preset, title) => {
    const options = { given: 'chore: release v1.3.0', settings: `title: { preset: ${preset} }` };
    expect(await titleOf(['feat: add export'], options)).toBe(title);
  });
});

describe('one commit', () => {
  it.each([
    ['src/cart.ts', 'fix: keep the coupon after login'],
    ['scripts/seed.ts', 'chore: keep the coupon after login'],
    ['data/coupons.json', 'chore: keep the coupon after login'],
  ])('with no sign of its type is judged by an edit to %s', async (path, title) => {
    const repo = Repo.create({ [path]: 'old\n' }).branch('work');
    repo.commit('Keep the coupon after login', { [path]: 'new\n' });
    const { change, config } = await contextOf(repo);
    expect(await deriveTitle(change, config)).toBe(title);
  });

  it('gives its subject as written', async () => {
    const files = { 'packages/api/a.ts': 'a' };
    expect(await titleOf([['feat: Add export', files]])).toBe('feat: Add export');
  });

  it.each([
    [{ 'docs/install.md': 'a' }, 'docs: explain the proxy'],
    [{ '.github/workflows/ci.yml': 'a' }, 'ci: explain the proxy'],
    [{ 'packages/web/a.test.ts': 'a' }, 'test(web): explain the proxy'],
  ])('takes a missing type from the files %j', async (files, title) => {
    expect(await titleOf([['Explain the proxy.', files]])).toBe(title);
  });

  it('takes a missing type from the branch', async () => {
    expect(await titleOf(['Close the socket'], { branch: 'hotfix/leak' })).toBe(
      'fix: close the socket',
    );
  });

  it('shows a breaking change that only its footer names', async () => {
    expect(await titleOf(['feat: page results\n\nBREAKING CHANGE: lists are cut'])).toBe(
      'feat!: page results',
    );
  });

  it('shows a breaking change whose note starts on the next line', async () => {
    expect(await titleOf(['feat: page results\n\nBREAKING CHANGE:\n- lists are cut'])).toBe(
      'feat!: page results',
    );
  });
});

describe('several commits', () => {
  it('are led by the feature, not by what came before or after it', async () => {
    const commits = ['refactor: split the writer', 'feat: add export', 'fix: quote cells', 'wip'];
    expect(await titleOf(commits)).toBe('feat: add export');
  });

  it('are led by the one that the branch is named for', async () => {
    const commits = ['feat: add a logger', 'feat: add coupons to the cart'];
    expect(await titleOf(commits, { branch: 'cart-coupons' })).toBe(
      'feat: add coupons to the cart',
    );
  });

  it('are scoped by their package, whatever else is touched in passing', async () => {
    const title = await titleOf([
      ['feat: add export', { 'packages/api/src/a.ts': 'a', 'package-lock.json': 'a\n'.repeat(99) }],
      ['refactor!: rename rows', { 'packages/api/src/b.ts': 'b', '.changeset/a.md': 'a' }],
    ]);
    expect(title).toBe('feat(api)!: add export');
  });

  it('get no scope from the name of one example', async () => {
    const example: [string, Files] = ['feat: show export', { 'examples/csv/package.json': '{}' }];
    expect(await titleOf([example, ['wip', {}]])).toBe('feat: show export');
  });

  it('get no scope across packages, or one that the rules refuse', async () => {
    const api: [string, Files] = ['feat: add export', { 'packages/api/a.ts': 'a' }];
    expect(await titleOf([api, ['fix: show rows', { 'packages/web/a.ts': 'a' }]])).toBe(
      'feat: add export',
    );
    expect(await titleOf([api, ['wip', {}]], { settings: 'title: { scopes: [ui] }' })).toBe(
      'feat: add export',
    );
  });

  it('that all bump a dependency are summed up', async () => {
    const commits = ['a', 'b', 'c'].map((name) => `build(deps): bump ${name} from 1 to 2`);
    expect(await titleOf(commits)).toBe('build(deps): update dependencies');
  });

  it('on a release branch are named for the version', async () => {
    const options = { branch: 'release/v2.0.0' };
    expect(await titleOf(['feat: add a', 'fix: stop b'], options)).toBe('chore: release v2.0.0');
  });
});

describe('commits that say nothing', () => {
  it('leave it to the branch', async () => {
    expect(await titleOf(['wip'], { branch: 'fix/12-socket-leak' })).toBe('fix: socket leak');
  });

  it.each([
    ['shop.gemspec', 'build: add shop.gemspec'],
    ['gradle/libs.versions.toml', 'build: add libs.versions.toml'],
    ['src/setup.py', 'feat: add setup.py'],
  ])('leave the type to a manifest: %s', async (path, title) => {
    expect(await titleOf([['WIP', { [path]: 'a' }]], { branch: 'patch-1' })).toBe(title);
  });

  it('leave it to the files', async () => {
    const commit: [string, Files] = ['WIP', { 'docs/install.md': 'a' }];
    expect(await titleOf([commit], { branch: 'patch-1' })).toBe('docs: add install.md');
  });
});

it('puts a ticket where the pattern wants it', async () => {
  const settings = String.raw`title: { ticket-pattern: '^\[PAY-\d+\] ' }`;
  const title = await titleOf(['feat: add refunds'], { settings, branch: 'feat/PAY-7-refunds' });
  expect(title).toBe('[PAY-7] feat: add refunds');
});

it("passes the repository's own rules for types, scopes and tickets", async () => {
  const settings = `title:
    { preset: capitalized, types: [feature], scopes: [billing], require-scope: true, ticket-pattern: 'PAY-\\d+' }`;
  const commit: [string, Files] = ['feat: add refunds', { 'src/billing/refund.ts': 'a' }];
  expect(await titleOf([commit], { settings, branch: 'feat/pay-7-refunds' })).toBe(
    'Feature(billing): add refunds (PAY-7)',
  );
});

const code = (name: string, amount: number) =>
  Array.from({ length: amount }, (_, index) => `${name}${index}();\n`).join('');

describe('the commit that a title is taken from', () => {
  it('is the main one, not a small fix after it (D3)', async () => {
    const title = await titleOf([
      ['Upgrade Gradle to version 7.2', { 'build.gradle': code('task', 30) }],
      ['Fix proxy subproject', { 'proxy/build.gradle': code('fix', 1) }],
    ]);
    expect(title).toBe('build: upgrade Gradle to version 7.2');
  });

  it('is not the one that adds a changeset (D3)', async () => {
    const changeset = '---\n"shop": minor\n---\n\nOrders can be exported.\n';
    const title = await titleOf([
      ['Orders as CSV', { 'src/csv.ts': code('row', 3) }],
      ['Add changeset', { '.changeset/a.md': changeset }],
    ]);
    expect(title).toBe('feat: orders as CSV');
  });

  it('is not one that prepares the way, nor one that adds the tests', async () => {
    const title = await titleOf([
      ['Add a test for empty input', { 'src/a.test.ts': code('check', 20) }],
      ['Extract a helper', { 'src/helper.ts': code('help', 12) }],
      ['Stop reading past the end', { 'src/reader.ts': code('read', 8) }],
    ]);
    expect(title).toBe('fix: stop reading past the end');
  });

  it("gives way to the branch's name where it is one step of several", async () => {
    const steps = ['parse', 'quote', 'join'].map((name): [string, Files] => [
      `Replace url_${name}`,
      { [`src/${name}.py`]: code(`url_${name}(); step`, 5) },
    ]);
    expect(await titleOf(steps, { branch: 'deprecate-old-helpers' })).toBe(
      'chore: deprecate old helpers',
    );
  });

  it('is none whose number a later commit changed, and no break that was undone', async () => {
    const title = await titleOf(
      [
        ['fix: raise the limit to 5', { 'a.js': 'const LIMIT = 5;\n' }],
        ['feat!: drop v1', { 'v1.js': 'gone();\n' }],
        ['address review', { 'a.js': 'const LIMIT = 10;\n', 'v1.js': 'serve();\n' }],
      ],
      { base: { 'a.js': 'const LIMIT = 3;\n', 'v1.js': 'serve();\n' } },
    );
    expect(title).toBe('fix: update a.js');
  });

  it("gives way to the branch's name where later commits outdate it", async () => {
    const title = await titleOf(
      [
        ['Replace allow_list with origin_ok', { 'a.py': 'origin_ok = load(name)\n' }],
        ['Replace origin_ok with good_origins', { 'a.py': 'good_origins = load(name)\n' }],
      ],
      { base: { 'a.py': 'allow_list = load(name)\n' }, branch: 'rename-the-allow-list' },
    );
    expect(title).toBe('refactor: rename the allow list');
  });
});

describe('a type that words suggest', () => {
  const base = { 'src/a.ts': '// Adds.\nadd();\n' };

  it.each<[string, Files, string]>([
    ['Add a workflow editor', { 'src/editor.ts': code('edit', 9) }, 'feat'],
    ['Add a flag for the changelog', { 'src/flag.ts': code('flag', 9) }, 'feat'],
    ['Add a nightly job', { '.github/workflows/night.yml': 'on: schedule\n' }, 'ci'],
    ['Add an editorconfig', { '.editorconfig': 'root = true\n' }, 'chore'],
    ['Trim the lines', { 'src/a.ts': '// Adds.\n\nadd();  \n' }, 'style'],
    ['Say what it adds', { 'src/a.ts': '// Adds the rows.\nadd();\n' }, 'docs'],
    ['Replace the list with a set', { 'src/a.ts': '// Adds.\nset.add();\n' }, 'refactor'],
    ['setup ios navigation', { 'src/a.ts': '// Adds.\nnavigate();\n' }, 'feat'],
  ])('has to be borne out by the files: %s (D17)', async (subject, files, type) => {
    expect(await titleOf([[subject, files]], { base })).toMatch(new RegExp(`^${type}: `));
  });
});

describe("a type of the repository's own (D17)", () => {
  const commit: [string, Files] = ['i18n(de): translate the guide', { 'docs/de.md': 'Hallo\n' }];
  const history = ['fix: a', 'feat: b', 'i18n: c', 'i18n: d', 'i18n: e'];

  it('is kept where the history uses it', async () => {
    expect(await titleOf([commit], { history })).toBe(commit[0]);
    expect(await titleOf([commit, 'wip'], { history })).toBe(commit[0]);
  });

  it.each<[string, Options]>([
    ['the history does not use it', { history: history.slice(0, 4) }],
    ['the config lists the types', { history, settings: 'title: { types: [docs, fix] }' }],
  ])('is a scope where %s', async (_, options) => {
    expect(await titleOf([commit], options)).toBe('docs(i18n,de): translate the guide');
  });
});
