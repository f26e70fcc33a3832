import { describe, expect, it } from 'vitest';
import { planBody } from '../../../../src/groups/describe/plan.js';
import { contextOf } from '../../../support/context.js';
import type { Files } from '../../../support/repo.js';
import { branchWith, described, part } from '../support.js';

async function partFor(name: string, before: Files, after: Files, settings?: string) {
  return part(
    await described(branchWith([['feat: change things', after]], before), { settings }),
    name,
  );
}

describe('dependencies', () => {
  it.each([
    [
      'package.json',
      '{"version": "V", "devDependencies": {"@a/b": "^V"}, "peerDependencies": {"@a/b": "*"}}',
      '@a/b: ^1.0 → ^2.0',
    ],
    ['pnpm-workspace.yaml', 'catalog:\n  zod: ^V\n', 'zod: ^1.0 → ^2.0'],
    ['composer.json', '{"require": {"a/b": "^V"}}', 'a/b: ^1.0 → ^2.0'],
    [
      'requirements-dev.txt',
      '-r base.txt\nFoo_Bar[x]==V ; python_version > "3"  # why\n',
      'foo-bar: 1.0 → 2.0',
    ],
    ['pyproject.toml', '[project]\ndependencies = ["rich >= V"]\n', 'rich: >=1.0 → >=2.0'],
    [
      'pyproject.toml',
      '[tool.poetry.group.dev.dependencies]\nrich = { version = "^V" }\n',
      'rich: ^1.0 → ^2.0',
    ],
    ['setup.py', 'setup(install_requires=[\n  "rich[x]~=V",\n])\n', 'rich: ~=1.0 → ~=2.0'],
    [
      'go.mod',
      'module a.b/c\nrequire (\n\tx.io/y vV.0\n\tx.io/z vV.0 // indirect\n)\n',
      'x.io/y: v1.0.0 → v2.0.0',
    ],
    [
      'Cargo.toml',
      '[package]\nversion = "V"\n[target."cfg(unix)".dependencies.libc]\nversion = "V"\n',
      'libc: 1.0 → 2.0',
    ],
    [
      'pom.xml',
      '<project><properties><y.v>V</y.v></properties><dependency><groupId>x</groupId><artifactId>y</artifactId><version>${y.v}</version></dependency></project>',
      'x:y: 1.0 → 2.0',
    ],
    [
      'app/build.gradle.kts',
      'val v = "V"\ndependencies {\n  api(platform("x:y:$v"))\n}\n',
      'x:y: 1.0 → 2.0',
    ],
    [
      'build.gradle',
      "dependencies {\n  api group: 'x', name: 'y', version: 'V'\n}\n",
      'x:y: 1.0 → 2.0',
    ],
    [
      'gradle/libs.versions.toml',
      '[versions]\ny = "V"\n[libraries]\ny = { module = "x:y", version.ref = "y" }\n',
      'x:y: 1.0 → 2.0',
    ],
    ['Gemfile', "gem 'rails', '~> V', require: false\n", 'rails: ~> 1.0 → ~> 2.0'],
    ['shop.gemspec', 's.add_dependency "rack", [">= V"]\n', 'rack: >= 1.0 → >= 2.0'],
  ])('reads %s', async (path, text, line) => {
    const at = (version: string) => ({ [path]: text.replace(/V/g, version) });
    expect(await partFor('dependencies', at('1.0'), at('2.0'))).toBe(`- \`${line}\``);
  });

  it('tells added from removed, and says nothing of one that only moved', async () => {
    const before = { 'a/requirements.txt': 'old==1\nmoved==1\n', 'b/requirements.txt': '' };
    const after = {
      'a/requirements.txt': 'new\n',
      'b/requirements.txt': 'moved==1\n',
      'test/fixtures/Gemfile': "gem 'x'",
      'Fixtures/Gemfile': "gem 'y'",
    };
    expect(await partFor('dependencies', before, after)).toBe(
      '- `new: none → *`\n- `old: 1 → removed`',
    );
  });

  it('gives one line to packages that come to the same version', async () => {
    const pins = (a: number, b: number) => ({
      'a/requirements.txt': `rich==${a}`,
      'b/requirements.txt': `rich==${b}`,
    });
    expect(await partFor('dependencies', pins(1, 2), pins(3, 3))).toBe('- `rich: 1, 2 → 3`');
  });

  it('says so when a manifest cannot be read, and writes the rest', async () => {
    const repo = branchWith([
      ['feat: add rich', { 'package.json': '{"dependencies": ', 'requirements.txt': 'rich==1' }],
    ]);
    const { edit, violations } = await planBody(await contextOf(repo));
    expect(violations).toMatchObject([{ rule: 'describe/incomplete', path: 'package.json' }]);
    expect(edit?.('')).toContain('rich: none → 1');
  });
});

describe('exports', () => {
  it.each([
    [
      'a.ts',
      'export function kept(\n  a: string,\n) {}\nexport const gone = 1;\nconst own = 1;\n',
      'export function kept(\n  a: string,\n  b: number,\n) {}\n',
    ],
    [
      'a.py',
      'def kept(a):\n    pass\ndef gone():\n    pass\ndef _own():\n    pass\n',
      'def kept(a, b):\n    pass\n',
    ],
    [
      'a.rs',
      'pub fn kept(a: u8) {}\npub struct gone;\npub(crate) fn own() {}\n',
      'pub fn kept(a: u8) -> u8 {}\n',
    ],
    [
      'A.java',
      'class A {\n  public void kept(int a) {}\n  public int gone() {}\n  private int own() {}\n}\n',
      'class A {\n  public void kept(long a) {}\n}\n',
    ],
  ])('finds the removed and the changed in %s', async (path, before, after) => {
    expect(await partFor('exports', { [path]: before }, { [path]: after })).toBe(
      `- Removed from \`${path}\`: \`gone\`\n- New signature in \`${path}\`: \`kept\``,
    );
  });

  it('names a Go method by its type', async () => {
    const before = { 'a.go': 'package a\nfunc (c *Cart) Sum() {}\nfunc (c *cart) Own() {}\n' };
    expect(await partFor('exports', before, { 'a.go': 'package a\n' })).toBe(
      '- Removed from `a.go`: `Cart.Sum`',
    );
  });

  it('ignores a move, a new body and new layout', async () => {
    const before = {
      'a.ts': 'export function moved() {}\nexport function kept(a, b) { return 1; }\n',
    };
    const after = {
      'a.ts': 'export function kept(\n  a,\n  b,\n) {\n  return 2;\n}\n',
      'b.ts': 'export function moved() {}\n',
    };
    expect(await partFor('exports', before, after)).toBeUndefined();
  });
});

it('lists migrations, and the variables and flags that are new', async () => {
  const before = { 'app.py': 'os.getenv("OLD_URL")\n' };
  const after = {
    'app.py':
      'os.getenv("OLD_URL")\nos.environ["NEW_URL"]\nos.environ["SET"] = "1"\n# os.getenv("NO")\nos.getenv("HOME")\nflags.is_enabled("new-cart")\n',
    'shop/migrations/0002_coupons.py': '',
    'shop/migrations/__init__.py': '',
    'tests/test_app.py': 'os.getenv("TEST_URL")\n',
  };
  expect(await partFor('rollout', before, after)).toBe(
    '- New migration: `shop/migrations/0002_coupons.py`\n- Newly read environment variable: `NEW_URL`\n- Feature flag: `new-cart`',
  );
});

it('points at sensitive areas, and not at their lookalikes', async () => {
  const paths = [
    '.github/workflows/ci.yml',
    'src/useAuth.ts',
    'src/billing/tax.ts',
    'src/vault.ts',
    'prisma/schema.prisma',
    'src/author.ts',
    'docs/auth.md',
    'test/auth.test.ts',
  ];
  expect(await partFor('review', {}, Object.fromEntries(paths.map((path) => [path, 'x\n'])))).toBe(
    [
      '- CI workflows: `.github/workflows/ci.yml`',
      '- Authentication: `src/useAuth.ts`',
      '- Payments: `src/billing/tax.ts`',
      '- Secrets handling: `src/vault.ts`',
      '- Schema: `prisma/schema.prisma`',
    ].join('\n'),
  );
});

it('does not point at an area that is most of the change', async () => {
  const after = { '.github/workflows/a.yml': 'x', '.github/workflows/b.yml': 'x', 'a.js': 'x' };
  expect(await partFor('review', {}, after)).toBeUndefined();
});

it('names the parts inside a folder of plugins, and no template, as areas', async () => {
  const paths = ['plugins/a', 'plugins/b', 'cli/template/c'].flatMap((folder) =>
    [1, 2, 3, 4].map((name) => [`${folder}/${name}.js`, 'x\n']),
  );
  const base = { 'cli/package.json': '{}', 'cli/template/c/package.json': '{}' };
  expect(await partFor('summary', base, Object.fromEntries(paths))).toContain(
    'Spans `cli`, `plugins/a` and `plugins/b`.',
  );
});

describe('the test plan', () => {
  it.each<[string, Files, string]>([
    [
      'web/a b.test.ts',
      { 'pnpm-lock.yaml': '', 'web/package.json': '{"devDependencies": {"jest": "29"}}' },
      "`pnpm exec jest 'a b.test.ts'` in `web`",
    ],
    [
      'test/a.js',
      { 'package.json': '{"scripts": {"test": "node --test test"}}' },
      '`node --test test/a.js`',
    ],
    ['tests/test_a.py', { 'pyproject.toml': '', 'uv.lock': '' }, '`uv run pytest tests/test_a.py`'],
    ['cart/sum_test.go', { 'go.mod': '' }, '`go test ./cart` (changed: `sum_test.go`)'],
    ['tests/sum.rs', { 'Cargo.toml': '' }, '`cargo test --test sum`'],
    [
      'app/src/test/SumTest.kt',
      { gradlew: '', 'app/build.gradle': '' },
      '`../gradlew test --tests SumTest` in `app`',
    ],
    ['src/test/SumTest.java', { 'pom.xml': '<project/>' }, '`mvn test -Dtest=SumTest`'],
    ['spec/sum_spec.rb', { Gemfile: '' }, '`bundle exec rspec spec/sum_spec.rb`'],
    ['tests/SumTest.php', { 'composer.json': '{}' }, '`vendor/bin/phpunit tests/SumTest.php`'],
    [
      'core/a.test.ts',
      { 'package.json': '{"devDependencies": {"vitest": "4"}}', 'core/package.json': '{}' },
      '`npx vitest run core/a.test.ts`',
    ],
    [
      'tests/test_b.py',
      { 'pyproject.toml': '', 'tests/pytest.ini': '' },
      '`pytest tests/test_b.py`',
    ],
    ['Tests/SumTests.swift', { 'Package.swift': '' }, '`swift test` (changed: `SumTests.swift`)'],
    ['test/sum_test.exs', { 'mix.exs': '' }, '`mix test test/sum_test.exs`'],
    [
      'web/a.test.ts',
      { 'web/yarn.lock': '', 'web/package.json': '{"scripts": {"test": "jest"}}' },
      '`yarn run test a.test.ts` in `web`',
    ],
    [
      'api/test_a.py',
      { 'api/pyproject.toml': '', 'api/pdm.lock': '' },
      '`pdm run pytest test_a.py` in `api`',
    ],
    [
      'app/src/test/AddTest.kt',
      { 'app/gradlew': '', 'app/build.gradle': '' },
      '`./gradlew test --tests AddTest` in `app`',
    ],
    [
      'tests/Fixtures/SumTest.php',
      { 'composer.json': '{}' },
      'the tests that involve `tests/Fixtures/SumTest.php`',
    ],
    ['tests/sum.c', {}, 'the tests that involve `tests/sum.c`'],
  ])('says how to run %s, unticked', async (path, base, step) => {
    expect(await partFor('testing', base, { [path]: 'x\n' })).toBe(`- [ ] Run ${step}`);
  });

  it('counts an edit to the tests inside a Rust file', async () => {
    const file = (sum: number) => ({
      'src/sum.rs': `#[cfg(test)]\nmod tests {\n    #[test]\n    fn adds() {\n        check(${sum});\n    }\n}\n`,
    });
    expect(await partFor('testing', { 'Cargo.toml': '', ...file(1) }, file(2))).toBe(
      '- [ ] Run `cargo test` (changed: `sum.rs`)',
    );
  });
});

describe('the diagram', () => {
  const settings = 'describe: { diagram: true }';

  it('draws the imports among the changed files', async () => {
    const after = {
      'src/a.ts': "import './b/index.js';\nimport x from './old.js';\n",
      'src/b/index.ts': 'x\n',
      'p/c.py': 'from .d import x\n',
      'p/d.py': 'x\n',
    };
    const diagram = await partFor('diagram', { 'src/old.ts': '' }, after, settings);
    expect(diagram).toBe(
      '```mermaid\nflowchart LR\n  n0["src/a.ts"]\n  n1["src/b/index.ts"]\n  n2["p/c.py"]\n  n3["p/d.py"]\n  n0 --> n1\n  n2 --> n3\n```',
    );
  });

  it('is left out when there are none', async () => {
    expect(
      await partFor('diagram', {}, { 'a.ts': 'x\n', 'b.ts': 'y\n' }, settings),
    ).toBeUndefined();
  });
});
