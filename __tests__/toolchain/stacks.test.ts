import { describe, expect, it, vi } from 'vitest';
import type { Files } from '../support/repo.js';
import { changeTo, checkStacks } from '../support/stacks.js';

// Maven downloads its plugins, which takes minutes with an empty cache on a busy machine.
vi.setConfig({ testTimeout: 900_000 });

interface Sample {
  name: string;
  base: Files;
  path: string;
  clean: string;
  /** What is added to the clean file to break it. */
  fault: string;
  commands: string[];
  /** The group and line of each error. */
  errors: [string, number][];
  notices?: string[];
}

const TYPO = ['rec', 'ieve'].join('');
const SHELL = {
  path: 'run.sh',
  clean: '#!/bin/sh\necho "$1"\n',
  fault: 'echo $1\n',
  errors: [['lint', 3]],
} satisfies Partial<Sample>;
const MARKDOWN = {
  path: 'docs/a.md',
  clean: '# One\n',
  fault: '\n### Two\n',
  errors: [['lint', 3]],
} satisfies Partial<Sample>;
const POM = `<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId><artifactId>shop</artifactId><version>1</version>
  <build><plugins><plugin>
    <groupId>com.diffplug.spotless</groupId>
    <artifactId>spotless-maven-plugin</artifactId>
    <version>3.11.0</version>
    <configuration>
      <java><googleJavaFormat><version>1.28.0</version></googleJavaFormat></java>
    </configuration>
  </plugin></plugins></build>
</project>
`;

const SAMPLES: Sample[] = [
  {
    name: 'ruff and codespell',
    base: {
      'pyproject.toml': '[tool.ruff]\nfix = true\n\n[tool.codespell]\n',
      'old.py': 'import os\n',
    },
    path: 'my app/a.py',
    clean: 'ONE = 1\n',
    fault: `print(missing)\nTWO   = 2\n# ${TYPO}\n`,
    commands: [
      "ruff check --no-fix --force-exclude 'my app/a.py'",
      "ruff format --check --diff --force-exclude 'my app/a.py'",
      "codespell 'my app/a.py'",
    ],
    errors: [
      ['lint', 2],
      ['format', 3],
      ['spelling', 4],
    ],
  },
  {
    name: 'ruff behind make',
    base: { Makefile: 'lint:\n\truff check .\nformat-check:\n\truff format --check .\n' },
    path: 'a.py',
    clean: 'ONE = 1\n',
    fault: 'print(missing)\nTWO   = 2\n',
    commands: ['make lint', 'make format-check'],
    errors: [
      ['lint', 2],
      ['format', 3],
    ],
  },
  {
    name: 'flake8, black and typos',
    base: {
      '.flake8': '[flake8]\nselect = F\n',
      'pyproject.toml': '[tool.black]\n',
      'typos.toml': '',
    },
    path: 'a.py',
    clean: 'ONE = 1\n',
    fault: `print(missing)\nTWO   = 2\n# ${TYPO}\n`,
    commands: ['flake8 a.py', 'black --check --diff a.py', 'typos --force-exclude a.py'],
    errors: [
      ['lint', 2],
      ['format', 3],
      ['spelling', 4],
    ],
  },
  {
    name: 'go vet and gofmt',
    base: { 'go.mod': 'module example.com/shop\n\ngo 1.21\n' },
    path: 'cart/cart.go',
    clean: 'package cart\n\nimport "fmt"\n\nfunc One() { fmt.Println(1) }\n',
    fault: '\nfunc Two() { fmt.Printf("%d", "two") }\n\nvar Three   = 3\n',
    commands: ['go vet ./cart', 'gofmt -l -d cart/cart.go'],
    errors: [
      ['lint', 7],
      ['format', 9],
    ],
  },
  {
    name: 'clippy and rustfmt in a workspace',
    base: {
      '.gitignore': 'target\nCargo.lock\n',
      'Cargo.toml':
        '[workspace]\nmembers = ["cart"]\nresolver = "2"\n\n[workspace.package]\nedition = "2021"\n',
      'cart/Cargo.toml': '[package]\nname = "cart"\nversion = "0.1.0"\nedition.workspace = true\n',
    },
    path: 'cart/src/lib.rs',
    clean: 'pub async fn one() -> u8 {\n    1\n}\n',
    fault: '\npub fn two() -> u8 {\n    return 2;\n}\n\npub const THREE: u8   = 3;\n',
    commands: ['cargo clippy --all-targets --no-deps', 'cargo fmt --check'],
    errors: [
      ['lint', 6],
      ['format', 9],
    ],
  },
  {
    ...SHELL,
    name: 'shellcheck',
    base: { '.shellcheckrc': '' },
    commands: ['shellcheck --external-sources run.sh'],
  },
  {
    ...SHELL,
    name: 'shellcheck behind make',
    base: { Makefile: 'SCRIPTS := $(wildcard *.sh)\n\nlint:\n\t@shellcheck $(SCRIPTS)\n' },
    commands: ['make lint'],
  },
  {
    ...SHELL,
    name: 'shellcheck behind just',
    base: { justfile: 'lint:\n    shellcheck *.sh\n' },
    commands: ['just lint'],
  },
  {
    ...SHELL,
    name: 'shellcheck behind task',
    base: { 'Taskfile.yml': 'version: "3"\ntasks:\n  lint:\n    cmds: [shellcheck run.sh]\n' },
    commands: ['task lint'],
  },
  {
    ...SHELL,
    name: 'shellcheck behind pre-commit, beside a hook that writes',
    base: {
      '.pre-commit-config.yaml': `repos:
  - repo: local
    hooks:
      - { id: shell, name: shell, language: system, entry: shellcheck, files: '\\.sh$' }
      - { id: tidy, name: tidy, language: system, entry: sed -i s/echo/printf/ }
`,
    },
    commands: ['shellcheck run.sh'],
  },
  {
    name: 'golangci-lint, past more old problems than it would list',
    base: {
      'go.mod': 'module example.com/shop\n\ngo 1.21\n',
      '.golangci.yml': 'version: "2"\nlinters: { default: none, enable: [errcheck] }\n',
      'cart/a.go': `package cart\n\nimport "os"\n\nfunc Old() {\n${'\tos.Remove("a")\n'.repeat(5)}}\n`,
    },
    path: 'cart/cart.go',
    clean: 'package cart\n\nimport "os"\n\nfunc One() error { return os.Remove("a") }\n',
    fault: '\nfunc Two() { os.Remove("a") }\n',
    commands: [
      'golangci-lint run --max-issues-per-linter=0 --max-same-issues=0 ./cart',
      'gofmt -l -d cart/cart.go',
    ],
    errors: [['lint', 7]],
    notices: ['notice run/old-problems'],
  },
  {
    name: 'a member of a Cargo workspace under examples/',
    base: {
      '.gitignore': 'target\nCargo.lock\n',
      'Cargo.toml': '[workspace]\nmembers = ["examples/*"]\nresolver = "2"\n',
      'examples/cart/Cargo.toml': '[package]\nname = "cart"\nversion = "0.1.0"\nedition = "2021"\n',
    },
    path: 'examples/cart/src/lib.rs',
    clean: 'pub const ONE: u8 = 1;\n',
    fault: 'pub const TWO: u8 = MISSING;\n',
    commands: ['cargo clippy --all-targets --no-deps', 'cargo fmt --check'],
    errors: [['lint', 2]],
  },
  {
    ...MARKDOWN,
    name: 'markdownlint',
    base: { '.markdownlint.json': '{}\n' },
    commands: ['markdownlint docs/a.md'],
  },
  {
    ...MARKDOWN,
    name: 'markdownlint-cli2',
    base: { '.markdownlint-cli2.jsonc': '{}\n' },
    commands: ['markdownlint-cli2 --no-globs :docs/a.md'],
  },
  {
    name: 'Spotless under Maven',
    base: { '.gitignore': 'target\n', 'pom.xml': POM },
    path: 'src/main/java/A.java',
    clean: 'class A {}\n',
    fault: '\nclass   B {}\n',
    commands: ['mvn spotless:check --batch-mode'],
    errors: [['format', 3]],
  },
  {
    name: 'rubocop',
    base: {
      '.rubocop.yml':
        'AllCops: { DisabledByDefault: true }\nStyle/StringLiterals: { Enabled: true }\n',
    },
    path: 'lib/a.rb',
    clean: "puts 'one'\n",
    fault: 'puts "two"\n',
    // Once for lint and once for format.
    commands: Array(2).fill('rubocop --force-exclusion lib/a.rb'),
    errors: [['lint', 2]],
  },
  {
    name: 'phpcs',
    base: {
      'phpcs.xml': '<ruleset name="a"><rule ref="Generic.PHP.LowerCaseConstant"/></ruleset>\n',
    },
    path: 'src/a.php',
    clean: '<?php\necho true;\n',
    fault: 'echo TRUE;\n',
    commands: ['phpcs --report=emacs src/a.php'],
    errors: [['format', 3]],
  },
  {
    name: 'yamllint',
    base: { '.yamllint': 'rules:\n  key-duplicates: enable\n' },
    path: 'a.yml',
    clean: 'one: 1\n',
    fault: 'one: 2\n',
    commands: ['yamllint a.yml'],
    errors: [['lint', 2]],
  },
  {
    name: 'actionlint',
    base: { '.github/actionlint.yaml': 'config-variables: null\n' },
    path: '.github/workflows/ci.yml',
    clean: 'on: push\njobs:\n  test:\n    runs-on: ubuntu-latest\n    steps:\n      - run: exit\n',
    fault: '      - run: exit\n        if: nothing.here\n',
    commands: ['actionlint .github/workflows/ci.yml'],
    errors: [['lint', 8]],
  },
];

describe.each(SAMPLES)('$name', ({ base, path, clean, fault, commands, errors, notices = [] }) => {
  it('passes a clean change, and gives the file and line of each fault', async () => {
    const repo = changeTo(base, { [path]: clean });
    const passing = await checkStacks(repo);
    expect(passing.places).toEqual(notices);
    expect(passing.passed).toEqual(commands);

    repo.commit('feat: add a fault', { [path]: clean + fault });
    // Some tools print otherwise when they see that they are on a runner.
    for (const env of [{}, { CI: 'true', GITHUB_ACTIONS: 'true', GITHUB_WORKFLOW: 'CI' }]) {
      const { places, code } = await checkStacks(repo, [], { env });
      expect(places).toEqual([
        ...errors.map(([group, line]) => `error ${group}/command ${path}:${line}`),
        ...notices,
      ]);
      expect(code).toBe(1);
    }
    expect(repo.git('status', '--porcelain')).toBe('');
  });
});

describe('a tool that is only the custom', () => {
  it('warns about a file that it would have failed before the change too', async () => {
    const old = 'ONE   = 1\nTWO = 2\n';
    const repo = changeTo({ 'ruff.toml': '', 'a.py': old }, { 'a.py': `${old}THREE   = 3\n` });
    const { places, code } = await checkStacks(repo);
    expect(places[0]).toBe('warning format/command a.py:3');
    expect(code).toBe(0);
  });
});

it('go vet still checks the rest when one folder holds only files with a build tag', async () => {
  const repo = changeTo(
    { 'go.mod': 'module example.com/shop\n\ngo 1.21\n' },
    {
      'shop.go': 'package shop\n\nimport "fmt"\n\nfunc Two() { fmt.Printf("%d", "two") }\n',
      'e2e/a_test.go': '//go:build e2e\n\npackage e2e\n',
      'tools/tools.go': '//go:build tools\n\npackage tools\n',
    },
  );

  expect((await checkStacks(repo)).places).toEqual(['error lint/command shop.go:5']);
});
