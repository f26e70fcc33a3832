import { describe, expect, it } from 'vitest';
import type { Files } from '../../../support/repo.js';
import { branchWith, described, part } from '../support.js';

/** The changed tests, the rest of the repository, and the steps; none where nothing is known. */
type Case = [what: string, paths: string, base: Files, steps: string | undefined];

function check(text: string, cases: Case[]): void {
  it.each(cases)('%s', async (_, paths, base, steps) => {
    const files = Object.fromEntries(
      paths.split(', ').map((path) => [path, `${base[path] ?? text}\n`]),
    );
    const plan = part(await described(branchWith([['test: cover sums', files]], base)), 'testing');
    const commands = plan?.split('\n').filter((line) => line.startsWith('- [ ] Run `'));
    expect(commands?.join('\n').replaceAll('- [ ] Run ', '') || undefined).toBe(steps);
  });
}

const scripts = (table: object, rest = {}): Files => ({
  'package.json': JSON.stringify({ scripts: table, ...rest }),
});
const needs = (name: string): Files => scripts({}, { devDependencies: { [name]: '1' } });
const config = (value: string): string => `export default defineConfig(${value});`;

describe('JavaScript', () => {
  const split = {
    ...scripts({
      test: 'npm run test-unit && npm run test-e2e',
      'test-unit': 'vitest run',
      'test-e2e': 'vitest run -c e2e.config.ts',
    }),
    'vitest.config.ts': config(`{ test: { exclude: [...usual, './play/**', 'old'] } }`),
    'e2e.config.ts': config(`() => ({ test: { include: ['play/**/*.spec.ts'] } })`),
  };
  check("it('adds', () => {});", [
    [
      'takes the script whose config has the file',
      'play/a.spec.ts, src/b.spec.ts',
      split,
      '`npm run test-e2e -- play/a.spec.ts`\n`npm run test-unit -- src/b.spec.ts`',
    ],
    ['gives no command for a file that every config excludes', 'old/a.spec.ts', split, undefined],
    [
      'follows vitest projects to their own configs',
      'libs/a/x.test.ts, libs/b/x.test.ts',
      {
        ...scripts({ test: 'vitest run' }),
        'vitest.config.ts': config(`{ test: { projects: ['libs/*'] } }`),
        'libs/b/vitest.config.ts': config(`{ test: { include: ['spec/*'] } }`),
      },
      '`npm test -- libs/a/x.test.ts`',
    ],
    [
      'picks the script for a named project',
      'e2e/a.test.ts',
      {
        ...scripts({ test: 'vitest --project unit', 'test:e2e': 'vitest --project e2e' }),
        'vitest.config.ts': config(
          `{ test: { projects: [{ test: { name: 'unit', include: ['src/**'] } }, { test: { name: 'e2e', include: ['e2e/**'] } }] } }`,
        ),
      },
      '`npm run test:e2e -- e2e/a.test.ts`',
    ],
    [
      'trusts a usual name where the config is computed',
      'a.test.ts',
      { ...scripts({ test: 'jest' }), 'jest.config.js': 'module.exports = make();' },
      '`npm test -- a.test.ts`',
    ],
    [
      "reads jest's settings in package.json",
      'slow/a.test.js',
      scripts({ test: 'jest' }, { jest: { testPathIgnorePatterns: ['<rootDir>/slow/'] } }),
      undefined,
    ],
    [
      'runs the whole suite where one file would miss the coverage threshold',
      'x.test.js',
      scripts({ test: 'jest --coverage' }, { jest: { coverageThreshold: {} } }),
      '`npm test` (changed: `x.test.js`)',
    ],
    [
      'does not name a file that jest would read as a pattern',
      '[id].test.js',
      scripts({ test: 'jest' }),
      '`npm test` (changed: `[id].test.js`)',
    ],
    [
      'finds mocha behind wrappers and aliases',
      'test/unit/a.js',
      scripts({
        base: 'nyc mocha -r test/env',
        'test:cli': 'npm run base -- test/cli',
        'test:unit': 'npm run base -- "test/unit/*.js"',
      }),
      '`npm run test:unit` (changed: `a.js`)',
    ],
    [
      'knows that mocha stays out of subfolders',
      'test/deep/a.js',
      scripts({ test: 'mocha' }),
      undefined,
    ],
    [
      "knows that mocha's -t is a time limit",
      'test/a.js',
      scripts({ test: 'mocha -t 20000' }),
      '`npm test` (changed: `a.js`)',
    ],
    [
      "reads mocha's config",
      'test/deep/a.js',
      { ...scripts({ test: 'mocha' }), '.mocharc.yml': 'recursive: true' },
      '`npm test` (changed: `a.js`)',
    ],
    [
      'knows that sh takes ** for one folder',
      'test/a.js',
      { ...scripts({ test: 'mocha test/**/*.js' }), 'test/deep/b.js': '' },
      undefined,
    ],
    [
      'passes over a helper',
      'test/util.js',
      { ...scripts({ test: 'mocha' }), 'test/util.js': 'exports.a = 1;' },
      undefined,
    ],
    [
      'passes over a script that watches or lints',
      'a.test.js',
      scripts({ test: 'eslint .', unit: 'jest --watch' }),
      undefined,
    ],
    [
      "goes by a test's imports",
      'e2e/a.spec.ts',
      {
        ...scripts({ test: 'vitest run', e2e: 'playwright test' }),
        'e2e/a.spec.ts': "import { test } from '@playwright/test';",
      },
      '`npm run e2e -- e2e/a.spec.ts`',
    ],
    [
      "gives a file to node's runner",
      'test/a.js',
      scripts({ test: 'node --test' }),
      '`npm test -- test/a.js`',
    ],
    [
      'starts a runner that has no script',
      'web/a b.test.ts',
      { 'pnpm-lock.yaml': '', 'web/package.json': '{"devDependencies": {"jest": "29"}}' },
      "`pnpm exec jest 'a b.test.ts'` in `web`",
    ],
    [
      "leaves a package's tests to the root",
      'core/a.test.ts',
      { ...needs('vitest'), 'core/package.json': '{}' },
      '`npx vitest run core/a.test.ts`',
    ],
    [
      "uses the package's manager",
      'web/a.test.ts',
      { 'web/yarn.lock': '', 'web/package.json': '{"scripts": {"test": "jest"}}' },
      '`yarn test a.test.ts` in `web`',
    ],
    [
      'gives no command where a config is broken',
      'a.test.ts',
      { ...needs('vitest'), 'vitest.config.ts': 'export {' },
      undefined,
    ],
  ]);
});

describe('Python', () => {
  const django = 'from django.test import TestCase\nclass A(TestCase):\n    def test_a(self): pass';
  check('def test_a(): pass', [
    [
      'runs in the locked environment',
      'api/test_a.py',
      { 'api/pyproject.toml': '', 'api/pdm.lock': '' },
      '`pdm run pytest test_a.py` in `api`',
    ],
    [
      'asks uv for the group that has pytest',
      'tests/test_a.py',
      { 'pyproject.toml': '[dependency-groups]\ntests = ["pytest"]', 'uv.lock': '' },
      '`uv run --group tests pytest tests/test_a.py`',
    ],
    [
      'selects a marker that the settings leave out',
      'tests/test_a.py',
      {
        'pytest.ini': '[pytest]\naddopts = -m "not slow"',
        'tests/test_a.py': 'pytestmark = pytest.mark.slow\ndef test_a(): pass',
      },
      '`pytest -m slow tests/test_a.py`',
    ],
    [
      'names the folder of many files',
      [1, 2, 3, 4, 5].map((at) => `tests/cli/test_${at}.py`).join(', '),
      {},
      '`pytest tests/cli`',
    ],
    [
      'uses unittest where nothing has pytest',
      'tests/test_a.py',
      { 'tests/test_a.py': 'class A(unittest.TestCase):\n    def test_a(self): pass' },
      '`python -m unittest tests/test_a.py`',
    ],
    [
      'uses manage.py',
      'shop/tests.py',
      { 'manage.py': '', 'shop/tests.py': django },
      '`python manage.py test shop.tests`',
    ],
    [
      "uses the task that has Django's settings",
      'tests/test_a.py',
      { Makefile: 'test:\n\tSETTINGS=x python -m django test\n', 'tests/test_a.py': django },
      '`make test` (changed: `test_a.py`)',
    ],
  ]);
});

describe('Go', () => {
  const test = 'func TestSum(t *testing.T) {}';
  const built = (when: string): Files => ({
    'go.mod': '',
    'a/x_test.go': `//go:build ${when}\n${test}`,
  });
  check(test, [
    ['names the package', 'a/x_test.go', { 'go.mod': '' }, '`go test ./a` (changed: `x_test.go`)'],
    [
      'sets a build tag',
      'a/x_test.go',
      built('e2e && (linux || darwin) && !race'),
      '`go test -tags e2e ./a` (changed: `x_test.go`)',
    ],
    [
      'names the system',
      'a/x_test.go',
      built('windows'),
      '`go test ./a` on Windows (changed: `x_test.go`)',
    ],
    ['gives no command for an ignored file', 'a/x_test.go', built('ignore'), undefined],
    [
      'runs a benchmark',
      'x_test.go',
      { 'go.mod': '', 'x_test.go': 'func BenchmarkSum(b *testing.B) {}' },
      '`go test -bench . .` (changed: `x_test.go`)',
    ],
  ]);
});

describe('Rust', () => {
  const crate = (rest = ''): Files => ({ 'Cargo.toml': `[package]\nname = "a"\n${rest}` });
  const test = '#[test]\nfn adds() {\n}';
  check(test, [
    ['names the test program', 'tests/sum.rs', crate(), '`cargo test --test sum`'],
    [
      'finds the program that a module is part of',
      'tests/all/sum.rs',
      { ...crate(), 'tests/all/main.rs': '#[cfg(feature = "big")]\nmod sum;' },
      '`cargo test --features big --test all` (changed: `sum.rs`)',
    ],
    [
      'reads the programs that the manifest lists',
      'tests/sum.rs',
      {
        ...crate(
          'autotests = false\n[[test]]\nname = "it"\npath = "tests/tests.rs"\nrequired-features = ["cli", "std"]\n[features]\ndefault = ["std"]',
        ),
        'tests/tests.rs': 'mod sum;',
      },
      '`cargo test --features cli --test it` (changed: `sum.rs`)',
    ],
    ['gives no command for a sample that a test compiles', 'tests/ui/sum.rs', crate(), undefined],
    [
      'turns on the feature of a module with its own tests',
      'src/sum.rs',
      { ...crate(), 'src/lib.rs': '#[cfg(feature = "sums")]\npub mod sum;' },
      '`cargo test --features sums` (changed: `sum.rs`)',
    ],
    [
      'passes over an edit beside unchanged tests',
      'src/sum.rs',
      {
        ...crate(),
        'src/sum.rs': `#[cfg(test)]\nmod tests {\n${test.replace(/^/gm, '    ')}\n}\nfn after() {}`,
      },
      undefined,
    ],
  ]);
});

describe('the JVM', () => {
  const path = 'app/src/test/java/SumTest.java';
  const gradle = { gradlew: '', 'settings.gradle': "include 'app'", 'app/build.gradle': '' };
  check('class SumTest { @Test void adds() {} }', [
    [
      'names the class to Maven',
      'src/test/SumTest.java',
      { 'pom.xml': '<project/>' },
      '`mvn test -Dtest=SumTest`',
    ],
    [
      'builds the modules that a module needs',
      path,
      {
        'pom.xml': '<module>app</module>',
        'app/pom.xml': '<groupId>a</groupId><dependency><groupId>a</groupId></dependency>',
      },
      '`mvn test -pl app -am -Dtest=SumTest -Dsurefire.failIfNoSpecifiedTests=false`',
    ],
    [
      'leaves an integration test to Failsafe',
      'src/test/SumIT.java',
      {
        'pom.xml': 'maven-failsafe-plugin',
        'src/test/SumIT.java': 'class SumIT { @Test void adds() {} }',
      },
      '`mvn verify -Dit.test=SumIT`',
    ],
    ["gives a Gradle task's path", path, gradle, '`./gradlew :app:test --tests SumTest`'],
    [
      'runs in a module whose path is not known',
      path,
      { ...gradle, 'settings.gradle': '' },
      '`../gradlew test --tests SumTest` in `app`',
    ],
    [
      'takes the task of the source set',
      'app/src/androidTest/SumTest.kt',
      gradle,
      '`./gradlew :app:connectedAndroidTest` (changed: `SumTest.kt`)',
    ],
    [
      'passes over an abstract test',
      path,
      { ...gradle, [path]: 'abstract class SumTest { @Test void adds() {} }' },
      undefined,
    ],
  ]);
});

describe('Ruby', () => {
  check("require 'helper'\nit 'adds' do\nend", [
    [
      'runs RSpec',
      'spec/sum_spec.rb',
      { Gemfile: "gem 'rspec'" },
      '`bundle exec rspec spec/sum_spec.rb`',
    ],
    [
      'runs one file of Minitest',
      'test/spec_sum.rb',
      { Gemfile: '' },
      '`bundle exec ruby -Ilib -Itest test/spec_sum.rb`',
    ],
    [
      'runs several through Rake',
      'test/test_a.rb, test/test_b.rb',
      { Gemfile: '', Rakefile: 'Rake::TestTask.new' },
      '`bundle exec rake test` (changed: `test_a.rb` and `test_b.rb`)',
    ],
    [
      'runs several one by one without Rake',
      'test/test_a.rb, test/test_b.rb',
      { Gemfile: '' },
      '`bundle exec ruby -Ilib -Itest test/test_a.rb`\n`bundle exec ruby -Ilib -Itest test/test_b.rb`',
    ],
    [
      'runs Rails',
      'test/sum_test.rb',
      { Gemfile: '', 'bin/rails': '' },
      '`bin/rails test test/sum_test.rb`',
    ],
  ]);
});

describe('other languages', () => {
  const php = { 'composer.json': '{}', 'phpunit.xml.dist': '' };
  check('public class SumTests {\n  [Fact]\n  func testAdds() {}\n}', [
    [
      'names one file to PHPUnit',
      'tests/SumTest.php',
      php,
      '`vendor/bin/phpunit tests/SumTest.php`',
    ],
    [
      'names several by a filter',
      'tests/ATest.php, tests/BTest.php',
      php,
      "`vendor/bin/phpunit --filter 'ATest|BTest'`",
    ],
    ['passes over a fixture', 'tests/Fixtures/SumTest.php', php, undefined],
    [
      'names the project and class to dotnet',
      'test/A/SumTests.cs',
      { 'test/A/A.csproj': '' },
      '`dotnet test test/A --filter SumTests`',
    ],
    [
      'runs Swift',
      'Tests/SumTests.swift',
      { 'Package.swift': '' },
      '`swift test` (changed: `SumTests.swift`)',
    ],
    ['runs Elixir', 'test/sum_test.exs', { 'mix.exs': '' }, '`mix test test/sum_test.exs`'],
  ]);
});
