import { describe, expect, it } from 'vitest';
import { planBody } from '../../../../src/groups/describe/plan.js';
import { contextOf } from '../../../support/context.js';
import type { Files } from '../../../support/repo.js';
import { branchWith, described, part, TEMPLATE } from '../support.js';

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
    [
      'Directory.Packages.props',
      '<X>V</X><PackageVersion Include="A.B" Version="$(X)" />',
      'A.B: 1.0 → 2.0',
    ],
    ['Gemfile', "gem 'rails', '~> V', require: false\n", 'rails: ~> 1.0 → ~> 2.0'],
    ['shop.gemspec', 's.add_dependency "rack", [">= V"]\n', 'rack: >= 1.0 → >= 2.0'],
  ])('reads %s', async (path, text, line) => {
    const at = (version: string) => ({ [path]: text.replace(/V(?![a-z])/g, version) });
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
      '- Added to `a/requirements.txt`: `new`\n- Removed from `a/requirements.txt`: `old`',
    );
  });

  it('names the module that drops a dependency which another keeps', async () => {
    const uses = 'dependencies {\n  api("x:y:1")\n}\n';
    const before = { 'a/build.gradle.kts': uses, 'b/build.gradle.kts': uses };
    expect(await partFor('dependencies', before, { 'a/build.gradle.kts': '' })).toBe(
      '- Removed from `a`: `x:y`',
    );
  });

  it.each([
    ['build.gradle.kts', 'api("org.jetbrains.kotlin:kotlin-stdlib:1.9")', 'api(kotlin("stdlib"))'],
    ['build.gradle.kts', 'api("org.junit.jupiter:junit-jupiter:5")', 'api(libs.junit)'],
    ['build.gradle', "api 'x:y:1'", 'api "x:y:$yVersion"'],
    ['go.mod', 'require x.io/y v1.0.0', 'require x.io/y v1.0.0 // indirect'],
    ['Gemfile', "gem 'rack'", '%w[rack].each { |name| gem name }'],
    [
      'setup.py',
      'setup(install_requires=["rich"])',
      'NEEDS = ["rich"]\nsetup(install_requires=NEEDS)',
    ],
    [
      'a.csproj',
      '<PackageReference Include="X" Version="1" />',
      '<PackageReference Include="X" />',
    ],
    [
      'Cargo.toml',
      'dependencies.a = { path = "a", version = "1" }',
      'dependencies.a = { path = "a", version = "2" }',
    ],
  ])('says nothing where %s only rewrites %s', async (path, before, after) => {
    expect(await partFor('dependencies', { [path]: before }, { [path]: after })).toBeUndefined();
  });

  it('tells a replacement with a like name from a rewrite', async () => {
    expect(
      await partFor('dependencies', { Gemfile: "gem 'rack'" }, { Gemfile: "gem 'rack-test', '2'" }),
    ).toBe('- Added to `Gemfile`: `rack-test 2`\n- Removed from `Gemfile`: `rack`');
  });

  it('does not list what a deleted package needed', async () => {
    const path = 'old/package.json';
    expect(
      await partFor('dependencies', { [path]: '{"dependencies": {"a": "1"}}' }, { [path]: null }),
    ).toBeUndefined();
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
    expect(edit?.('')).toContain('`rich 1`');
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
      'class A {\n  public void kept(int a) {}\n  @Deprecated public int gone() {}\n  private int own() {}\n}\n',
      'class A {\n  public void kept(long a) {}\n}\n',
    ],
  ])('finds the removed and the changed in %s', async (path, before, after) => {
    const text = await partFor('exports', { [path]: before }, { [path]: after });
    expect(text?.split('\n')).toEqual([
      `- Removed from \`${path}\`: \`gone\``,
      expect.stringMatching(/^- `kept(\(.+)` → `kept(?!\1`)\(.+`$/),
    ]);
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
    'scripts/release.py': 'os.getenv("PYPI_URL")\n',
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
  const after = Object.fromEntries(paths.map((path) => [path, 'x\n']));
  expect(await partFor('review', {}, after)).toBeUndefined();
  expect(await partFor('review', { [TEMPLATE]: '## Risks\n' }, after)).toBe(
    [
      '- CI workflows: `.github/workflows/ci.yml`',
      '- Authentication: `src/useAuth.ts`',
      '- Payments: `src/billing/tax.ts`',
      '- Secrets handling: `src/vault.ts`',
      '- Schema: `prisma/schema.prisma`',
    ].join('\n'),
  );
});

it('points unasked at what a large change does to a sensitive area', async () => {
  const lines = 'x\n'.repeat(10);
  const after = {
    ...Object.fromEntries(Array.from({ length: 12 }, (_, at) => [`src/${at}.ts`, 'x\n'])),
    '.github/workflows/ci.yml': lines,
    'src/billing.ts': 'x\n',
    'src/login.ts': lines,
  };
  expect(await partFor('review', {}, after)).toBe('- Authentication: `src/login.ts`');
});

it('does not point at an area that is most of the change', async () => {
  const after = { '.github/workflows/a.yml': 'x', '.github/workflows/b.yml': 'x', 'a.js': 'x' };
  expect(await partFor('review', { [TEMPLATE]: '## Risks\n' }, after)).toBeFalsy();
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
