// Commands whose exit code or output does not tell the whole story.

import { expect, it, vi } from 'vitest';
import type { Files } from '../support/repo.js';
import { changeTo, checkStacks } from '../support/stacks.js';
import { ci } from '../support/workflows.js';

vi.setConfig({ testTimeout: 900_000 });

const GO = { 'go.mod': 'module shop\n\ngo 1.21\n' };
const UNTIDY_GO = { 'a.go': 'package a\n\nvar A   = 1\n' };
const crate = (name: string) =>
  `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "2021"\n`;

it.each([
  'test -z "$(gofmt -l .)"',
  'if [ -n "$(gofmt -l .)" ]; then exit 1; fi',
  'diff -u <(echo -n) <(gofmt -d .)',
  'gofmt -l . | (! grep .)',
  'gofmt -l . > list\ntest ! -s list',
  'gofmt -w .\ngit diff --exit-code',
  'sh tidy.sh',
])('what gofmt prints blocks under %j', async (step) => {
  const base = { ...GO, ...ci(step), 'tidy.sh': 'test -z "$(gofmt -l .)"\ngo generate ./...\n' };
  expect((await checkStacks(changeTo(base, UNTIDY_GO))).places).toEqual([
    'error format/command a.go:3',
  ]);
});

it('what gofmt prints only warns where CI does not look at it', async () => {
  const { places } = await checkStacks(changeTo({ ...GO, ...ci('gofmt -l .') }, UNTIDY_GO));
  expect(places).toEqual(['warning format/command a.go:3']);
});

it.each([
  ['black --check -q .', 'x   = 1', 'format'],
  ['ruff check --output-format=json -o /dev/null .', 'print(gone)', 'lint'],
  ['ruff check --output-format sarif .', 'print(gone)', 'lint'],
])('%s gives a file and a line', async (step, line, group) => {
  const repo = changeTo({ ...ci(step), 'a.py': 'y = 1\n' }, { 'a.py': `y = 1\n${line}\n` });
  expect((await checkStacks(repo)).places).toEqual([`error ${group}/command a.py:2`]);
});

it('a typo that a line already has is new when it comes again', async () => {
  const typo = ['t', 'eh'].join('');
  const base = { ...ci('codespell'), 'a.md': `${typo} cart\n` };
  const { places } = await checkStacks(changeTo(base, { 'a.md': `${typo} cart, ${typo} till\n` }));
  expect(places).toEqual(['error spelling/command a.md:1', 'notice run/old-problems']);
});

it("a workspace's advice leaves the edition to Cargo", async () => {
  const base = {
    ...ci('cargo fmt --all -- --check'),
    'Cargo.toml': '[workspace]\nmembers = ["a"]\n',
    'a/Cargo.toml': crate('a'),
    'a/src/lib.rs': '',
  };
  const { report } = await checkStacks(changeTo(base, { 'a/src/lib.rs': 'async fn  a() {}\n' }));
  expect(report.findings[0]?.fix).toContain('run: cargo fmt --all\n');
});

const rustTest = (holds: boolean) => `#[test]\nfn holds_${holds}() { assert!(${holds}); }\n`;
const PYTEST = {
  ...ci('pytest -x'),
  '.gitignore': '__pycache__\n',
  'test_a.py': 'def test_a():\n    assert False\n',
};

it.each<[string, Files, Files]>([
  [
    'a Go package that no longer builds',
    {
      ...GO,
      'a_test.go': 'package a\n\nimport "testing"\n\nfunc TestA(t *testing.T) { t.Fail() }\n',
    },
    { 'a.go': 'package a\n\nvar A int = ""\n' },
  ],
  [
    'a test that Cargo does not get to',
    {
      '.gitignore': 'target\nCargo.lock\n',
      'Cargo.toml': crate('a'),
      'src/lib.rs': rustTest(false),
      'tests/b.rs': rustTest(true),
    },
    { 'tests/b.rs': rustTest(true).replace('(true)', '(false)') },
  ],
  ['a test after pytest -x has stopped', PYTEST, { 'test_b.py': 'def test_b():\n    1 / 0\n' }],
  ['a conftest.py that crashes', PYTEST, { 'conftest.py': 'import gone\n' }],
])('a test that the base fails too does not hide %s', async (_, base, change) => {
  const { places } = await checkStacks(changeTo(base, change), ['--only', 'test']);
  expect(places[0]).toMatch(/^error test\/command/);
});
