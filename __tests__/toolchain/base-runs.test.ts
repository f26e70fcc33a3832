import { expect, it, vi } from 'vitest';
import type { Files } from '../support/repo.js';
import { changeTo, checkStacks } from '../support/stacks.js';

// Maven downloads its plugins, which takes minutes with an empty cache on a busy machine.
vi.setConfig({ testTimeout: 900_000 });

const crate = (name: string, rest = '') =>
  `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "2021"\n${rest}`;
const removing = (...names: string[]) =>
  `package shop\n\nimport "os"\n\nfunc Tidy() {\n${names.map((name) => `\tos.Remove("${name}")\n`).join('')}}\n`;
const pom = (settings = '') => `<project><modelVersion>4.0.0</modelVersion>
  <groupId>shop</groupId><artifactId>shop</artifactId><version>1</version>
  <build><plugins><plugin>
    <groupId>com.diffplug.spotless</groupId><artifactId>spotless-maven-plugin</artifactId><version>3.11.0</version>
    <configuration>${settings}<java><googleJavaFormat><version>1.28.0</version></googleJavaFormat></java></configuration>
  </plugin></plugins></build></project>`;
const java = (name: string, gap: string) => ({
  [`src/main/java/${name}.java`]: `class ${name} {\n  int x${gap}= 1;\n}\n`,
});
const UNTIDY_JAVA = Object.assign(
  {},
  ...Array.from({ length: 30 }, (_, at) => java(`A${at}`, '   ')),
);

it.each<[string, Files, Files, string, string?]>([
  [
    'an unformatted line, in a file that ruff already faults twice over',
    {
      Makefile: 'lint:\n\truff check .\n\truff format --check .\n',
      'a.py': 'print(gone)\nx   = 1\nz = 2\n',
    },
    { 'a.py': 'print(gone)\nx   = 1\nz = 2\ny = [1,2]\n' },
    'lint/command a.py:4',
    '-y = [1,2]\n+y = [1, 2]',
  ],
  [
    'a fifth of a kind, of which golangci-lint shows three',
    {
      'go.mod': 'module example.com/shop\n\ngo 1.21\n',
      Makefile: 'lint:\n\tgolangci-lint run ./...\n',
      'a.go': removing('a', 'b', 'c', 'd'),
    },
    { 'a.go': removing('a', 'b', 'c', 'd', 'e') },
    'lint/command a.go:10',
  ],
  [
    'a line that a script around gofmt keeps to itself',
    { Makefile: 'fmt-check:\n\ttest -z "$$(gofmt -l .)"\n', 'a.go': 'package a\n\nvar A   = 1\n' },
    { 'a.go': 'package a\n\nvar A   = 1\n\nvar B = [ ]int{}\n' },
    'format/command a.go:5',
    '+var B = []int{}',
  ],
  [
    'a warning on an unchanged line, in a crate that clippy never gets to',
    {
      '.gitignore': 'target\nCargo.lock\n',
      Makefile: 'lint:\n\tcargo clippy --workspace -- -D warnings\n',
      'Cargo.toml': '[workspace]\nmembers = ["a", "b"]\nresolver = "2"\n',
      'a/Cargo.toml': crate('a'),
      'a/src/lib.rs': 'pub fn one() -> u8 {\n    return 1;\n}\n',
      'b/Cargo.toml': crate('b', '[dependencies]\na = { path = "../a" }\n'),
      'b/src/lib.rs': 'fn help() {}\npub fn two() {\n    help()\n}\n',
    },
    { 'b/src/lib.rs': 'fn help() {}\npub fn two() {}\n' },
    'lint/command b/src/lib.rs:1',
  ],
  [
    'a file among more than Spotless names',
    { '.gitignore': 'target\n', 'pom.xml': pom(), ...UNTIDY_JAVA, ...java('Z', ' ') },
    java('Z', '  '),
    'format/command src/main/java/Z.java:2',
    '+··int·x·=·1;',
  ],
])('old problems neither block nor hide %s', async (_, base, change, place, diff) => {
  const { places, report } = await checkStacks(changeTo(base, change));
  expect(places).toEqual([`error ${place}`, 'notice run/old-problems']);
  expect(report.findings[0]?.detail).toEqual(diff && expect.stringContaining(diff));
});

it('Spotless gets the origin/main that its ratchet needs', async () => {
  const base = {
    '.gitignore': 'target\n',
    'pom.xml': pom('<ratchetFrom>origin/main</ratchetFrom>'),
  };
  const repo = changeTo({ ...base, ...java('Old', '  ') }, java('New', '  '));
  expect((await checkStacks(repo)).places).toEqual([
    'error format/command src/main/java/New.java:2',
  ]);
});
