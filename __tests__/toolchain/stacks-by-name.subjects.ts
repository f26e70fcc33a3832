// The tools whose verdict on named files is compared with that of their plain run.

import type { Files } from '../support/repo.js';
import { json } from '../support/stacks.js';

/** What a repository keeps from a tool. */
export interface Excludes {
  /** From the root. */
  readonly folders: string[];
  /** Globs for the names of files. */
  readonly names: string[];
}

export interface Subject {
  readonly name: string;
  readonly group: 'lint' | 'format' | 'spelling';
  /** A shell line that checks everything, as the tool's manual has it. */
  readonly plain: string;
  readonly ending: string;
  /** `NAME` stands for the file's own name. */
  readonly clean: string;
  readonly faulty: string;
  config(excludes: Excludes, paths: string[]): Files;
  /** A config file for a subfolder, which changes no rule. */
  readonly nested?: Files;
}

const TYPO = ['rec', 'ieve'].join('');
const PYTHON_LINT = {
  group: 'lint',
  ending: 'py',
  clean: 'A = 1\n',
  faulty: 'print(a)\n',
} as const;
const PYTHON_FORMAT = { ...PYTHON_LINT, group: 'format', faulty: 'A   = 1\n' } as const;
const JS_LINT = {
  group: 'lint',
  ending: 'js',
  clean: 'export const a = 1;\n',
  faulty: 'debugger;\n',
} as const;
const JS_FORMAT = { ...JS_LINT, group: 'format', faulty: 'export const a   = 1;\n' } as const;
const PROSE = { group: 'spelling', ending: 'txt', clean: 'one\n', faulty: `${TYPO}\n` } as const;
const MARKDOWN = {
  group: 'lint',
  ending: 'md',
  clean: '# One\n',
  faulty: '# One\n\n### Two\n',
} as const;
const GO_LINT = {
  group: 'lint',
  ending: 'go',
  clean: 'package a\n',
  faulty: 'package a\n\nimport "fmt"\n\nfunc FNAME() { fmt.Printf("%d", "NAME") }\n',
} as const;
const GO_MODULE = { 'go.mod': 'module example.com/shop\n\ngo 1.21\n' };

const list = (items: string[]) => JSON.stringify(items);
const both = ({ folders, names }: Excludes) => [...folders, ...names];
const ignoreFile = (excludes: Excludes) => `${both(excludes).join('\n')}\n`;
const globs = ({ folders, names }: Excludes) => [
  ...folders.map((folder) => `${folder}/**`),
  ...names.map((name) => `**/${name}`),
];
const pattern = (excludes: Excludes) =>
  ['nothing', ...both(excludes)].join('|').replaceAll('*', '.*');
const commas = ({ folders, names }: Excludes) =>
  ['nothing', ...folders.map((folder) => `./${folder}`), ...names].join(',');
const ruff = (excludes: Excludes) => ({
  'ruff.toml': `extend-exclude = ${list(both(excludes))}\n[format]\n`,
});
const biome = (excludes: Excludes) => ({
  'biome.json': json({
    vcs: { enabled: true, clientKind: 'git', useIgnoreFile: true },
    files: { includes: ['**/*.js', ...globs(excludes).map((glob) => `!${glob}`)] },
  }),
});
const deno = (excludes: Excludes) => ({
  'deno.json': json({
    exclude: globs(excludes),
    lint: {},
    fmt: { include: ['src', 'pkg', 'legacy'] },
  }),
});

export const SUBJECTS: Subject[] = [
  {
    ...PYTHON_LINT,
    name: 'flake8',
    plain: 'flake8',
    config: (excludes) => ({ '.flake8': `[flake8]\nexclude = ${commas(excludes)}\n` }),
  },
  {
    ...PYTHON_LINT,
    name: 'ruff check',
    plain: 'ruff check',
    config: ruff,
    nested: { 'ruff.toml': '[format]\n' },
  },
  {
    ...PYTHON_FORMAT,
    name: 'ruff format',
    plain: 'ruff format --check',
    config: ruff,
    nested: { 'ruff.toml': '[format]\n' },
  },
  {
    ...PYTHON_FORMAT,
    name: 'black',
    plain: 'black --check .',
    config: (excludes) => ({
      'pyproject.toml': `[tool.black]\nextend-exclude = '${pattern(excludes)}'\n`,
    }),
  },
  {
    ...PYTHON_FORMAT,
    name: 'ruff format in place of a task that writes',
    plain: 'ruff format --check --line-length=99',
    config: (excludes) => ({
      ...ruff(excludes),
      Makefile: 'format:\n\truff format --line-length=99\n',
    }),
  },
  {
    ...PROSE,
    name: 'codespell',
    plain: 'codespell',
    config: (excludes) => ({ '.codespellrc': `[codespell]\nskip = ${commas(excludes)}\n` }),
  },
  {
    ...PROSE,
    name: 'typos',
    plain: 'typos',
    config: (excludes) => ({ 'typos.toml': `[files]\nextend-exclude = ${list(both(excludes))}\n` }),
  },
  {
    ...PROSE,
    name: 'cspell',
    plain: 'cspell --no-progress .',
    config: (excludes) => ({
      'cspell.json': json({ ignorePaths: both(excludes), useGitignore: true }),
    }),
    nested: { 'cspell.json': '{}\n' },
  },
  {
    name: 'yamllint',
    group: 'lint',
    plain: 'yamllint .',
    ending: 'yml',
    clean: 'a: 1\n',
    faulty: 'a: 1\na: 2\n',
    config: (excludes) => ({
      '.yamllint': `rules: {key-duplicates: enable}\nignore: ${list(both(excludes))}\nyaml-files: ['*[0-7].yml', '*_pb.yml']\n`,
    }),
  },
  {
    ...JS_LINT,
    name: 'eslint',
    plain: 'eslint --quiet .',
    config: (excludes) => ({
      'eslint.config.mjs': `export default [{ ignores: ${list(globs(excludes))} }, { rules: { "no-debugger": 2 } }];\n`,
    }),
  },
  {
    ...JS_LINT,
    name: 'oxlint',
    plain: 'oxlint',
    config: (excludes) => ({
      '.oxlintrc.json': json({ ignorePatterns: both(excludes), rules: { 'no-debugger': 'error' } }),
    }),
  },
  { ...JS_LINT, name: 'biome lint', plain: 'biome lint --max-diagnostics=none', config: biome },
  {
    ...JS_FORMAT,
    name: 'biome format',
    plain: 'biome format --max-diagnostics=none',
    config: biome,
  },
  {
    ...JS_FORMAT,
    name: 'prettier',
    plain: 'prettier --check .',
    config: (excludes) => ({ '.prettierrc': '{}\n', '.prettierignore': ignoreFile(excludes) }),
    nested: { '.prettierrc': '{}\n' },
  },
  {
    ...JS_FORMAT,
    name: 'oxfmt',
    plain: 'oxfmt --check',
    config: (excludes) => ({ '.oxfmtrc.json': json({ ignorePatterns: both(excludes) }) }),
  },
  { ...JS_LINT, name: 'deno lint', plain: 'deno lint', config: deno },
  { ...JS_FORMAT, name: 'deno fmt', plain: 'deno fmt --check', config: deno },
  {
    name: 'stylelint',
    group: 'lint',
    plain: 'stylelint "**/*.css"',
    ending: 'css',
    clean: 'a { color: red; }\n',
    faulty: 'a {}\n',
    config: (excludes) => ({
      '.stylelintrc.json': json({ rules: { 'block-no-empty': true } }),
      '.stylelintignore': ignoreFile(excludes),
    }),
    nested: { '.stylelintrc.json': json({ rules: { 'block-no-empty': true } }) },
  },
  {
    ...MARKDOWN,
    name: 'markdownlint',
    plain: 'markdownlint .',
    config: (excludes) => ({
      '.markdownlint.json': '{}\n',
      '.markdownlintignore': ignoreFile(excludes),
    }),
    nested: { '.markdownlint.json': '{}\n' },
  },
  {
    ...MARKDOWN,
    name: 'markdownlint-cli2',
    plain: 'markdownlint-cli2',
    config: (excludes) => ({
      '.markdownlint-cli2.jsonc': json({
        globs: ['**/*.md', '!_old'],
        ignores: globs(excludes),
        gitignore: true,
      }),
    }),
    nested: { '.markdownlint-cli2.jsonc': '{}\n' },
  },
  {
    name: 'shellcheck',
    group: 'lint',
    plain: "git ls-files -z '*.sh' | xargs -0 shellcheck",
    ending: 'sh',
    clean: '#!/bin/sh\n. lib/shared.sh\necho "$shared"\n',
    faulty: '#!/bin/sh\necho $1\n',
    config: () => ({ '.shellcheckrc': '', 'lib/shared.sh': '#!/bin/sh\nexport shared=1\n' }),
  },
  { ...GO_LINT, name: 'go vet', plain: 'go vet ./...', config: () => GO_MODULE },
  {
    ...GO_LINT,
    name: 'golangci-lint',
    faulty: `//go:build e2e\n\n${GO_LINT.faulty}`,
    clean: `//go:build e2e\n\n${GO_LINT.clean}`,
    plain: 'golangci-lint run --max-issues-per-linter=0 --max-same-issues=0',
    config: (excludes) => ({
      ...GO_MODULE,
      '.golangci.yml': `version: "2"\nrun: {build-tags: [e2e]}\nlinters: {default: none, enable: [govet], exclusions: {paths: ['${pattern(excludes)}']}}\n`,
    }),
  },
  {
    ...GO_LINT,
    name: 'gofmt',
    group: 'format',
    plain: 'gofmt -l .',
    faulty: 'package   a\n',
    config: () => GO_MODULE,
  },
  {
    name: 'rustfmt',
    group: 'format',
    plain: 'cargo fmt --check',
    ending: 'rs',
    clean: 'pub fn a() {}\n',
    faulty: 'pub fn   a() {}\n',
    config: ({ folders }, paths) => ({
      'Cargo.toml':
        '[package]\nname = "a"\nversion = "0.1.0"\nedition = "2021"\n[lib]\npath = "lib.rs"\n',
      'rustfmt.toml': 'reorder_modules = false\n',
      // What is left out here is in no module tree.
      'lib.rs': paths
        .filter((path) => !folders.some((folder) => path.startsWith(`${folder}/`)))
        .map((path, index) => `#[path = "${path}"]\nmod m${index};\n`)
        .join(''),
    }),
  },
  {
    name: 'rubocop',
    group: 'lint',
    plain: 'rubocop --format=emacs',
    ending: 'rb',
    clean: 'puts 1\n',
    faulty: 'a = 1\n',
    config: ({ folders, names }) => ({
      '.rubocop.yml': `AllCops: {DisabledByDefault: true, Exclude: ${list([...folders.map((folder) => `${folder}/**/*`), ...names.map((name) => `**/${name}`)])}}\nLint/UselessAssignment: {Enabled: true}\n`,
    }),
    nested: { '.rubocop.yml': 'inherit_from: ../.rubocop.yml\n' },
  },
  {
    name: 'phpcs',
    group: 'format',
    plain: 'phpcs --report=emacs',
    ending: 'php',
    clean: '<?php\necho true;\n',
    faulty: '<?php\necho TRUE;\n',
    config: (excludes) => ({
      'src/.keep': '',
      'pkg/.keep': '',
      'phpcs.xml': `<ruleset name="a"><file>src</file><file>pkg</file><rule ref="Generic.PHP.LowerCaseConstant"/>${both(
        excludes,
      )
        .map((one) => `<exclude-pattern>${one}</exclude-pattern>`)
        .join('')}</ruleset>\n`,
    }),
  },
];
