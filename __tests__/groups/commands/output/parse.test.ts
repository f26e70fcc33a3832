import { describe, expect, it } from 'vitest';
import { UNFORMATTED } from '../../../../src/groups/commands/output/formats.js';
import { parseProblems } from '../../../../src/groups/commands/output/parse.js';
import { Repo, tempFolder } from '../../../support/repo.js';

const root = new Repo(tempFolder()).write({ 'app/src/a b.x': '', 'top.x': '', Makefile: '' }).path;
const FILE = 'src/a b.x';
const ABSOLUTE = `${root}/app/${FILE}`;

const SPOTLESS = [FILE, '    @@ -2,2 +2,2 @@', '     class·A·{', '    -}··', '    +}'];

const parse = (output: string, listsFiles = false) =>
  parseProblems(output, { root, folders: ['app', ''], listsFiles });

// The formats of tools that the toolchain tests do not run.
describe('a problem at line 3', () => {
  it.each([
    ['golangci-lint', `${FILE}:3:2: unused (unused)`, 'unused (unused)'],
    [
      'rubocop',
      `${FILE}:3:1: C: [Correctable] Style/X: unused\nx = 1\n^`,
      'C: [Correctable] Style/X: unused',
    ],
    ['markdownlint', `${FILE}:3 error MD022/x unused`, 'MD022/x unused'],
    ['phpstan', `${ABSOLUTE}:3:unused`, 'unused'],
    ["phpstan's table", ` ------\n  Line   ${FILE}\n ------\n  3      unused`, 'unused'],
    ['phpcs', `FILE: ${ABSOLUTE}\n-----\n 3 | ERROR | [x] unused`, 'unused'],
    ['checkstyle in Gradle', `[ant:checkstyle] [ERROR] ${ABSOLUTE}:3:1: unused [X]`, 'unused [X]'],
    ['checkstyle in Maven', `[ERROR] ${FILE}:[3,1] (imports) unused`, '(imports) unused'],
    ['ktlint', `${ABSOLUTE}:3:1 unused`, 'unused'],
    [
      'dotnet format',
      `${ABSOLUTE}(3,1): error WHITESPACE: unused [/x/App.csproj]`,
      'WHITESPACE: unused',
    ],
    ['stylelint', `${FILE}\n  3:1  ✖  unused  no-x`, 'unused (no-x)'],
    ['oxlint', `  x eslint(no-x): unused\n   ,-[${FILE}:3:1]`, 'eslint(no-x): unused'],
    ['deno lint', `error[no-x]: unused\n --> ${ABSOLUTE}:3:1`, 'error[no-x]: unused'],
    ['deno fmt', `from ${ABSOLUTE}:\n3 | -let  a;\n3 | +let a;`, UNFORMATTED],
    ['Spotless in Gradle', SPOTLESS.map((line) => `      ${line}`).join('\n'), UNFORMATTED],
    ['Spotless in Maven', SPOTLESS.map((line) => `[ERROR]     ${line}`).join('\n'), UNFORMATTED],
    [
      'a workflow command',
      `::error title=no-x,file=${FILE},line=3::unused%0Amore`,
      'unused (no-x)',
    ],
    [
      'eslint behind turbo',
      `@a/app:lint: ${ABSOLUTE}\n@a/app:lint:   3:1  error  unused  no-x`,
      'unused (no-x)',
    ],
  ])('is read from %s', (_, output, message) => {
    expect(parse(output)).toMatchObject([{ path: `app/${FILE}`, line: 3, message }]);
    expect(parse(output)[0]?.mild).toBeFalsy();
  });
});

it("keeps a tool's own warnings apart from its errors", () => {
  expect(
    parse(`${ABSOLUTE}\n  1:1  warning  a  x\n  2:1  error  b  y`).map(({ mild }) => mild),
  ).toEqual([true, false]);
});

it('gives each run of replaced lines in a diff, through several files', () => {
  const diff = `--- ${FILE}.orig\n+++ ${FILE}\n@@ -4,5 +4,5 @@\n same\n-a\n-b\n+c\n same\n+d\n--- top.x\n+++ top.x\n@@ -1 +1 @@\n-a\n+b`;
  expect(parse(diff).map(({ path, line, lastLine }) => [path, line, lastLine])).toEqual([
    [`app/${FILE}`, 5, 6],
    [`app/${FILE}`, 8, 8],
    ['top.x', 1, 1],
  ]);
});

it('takes a bare path for a finding only from a formatter', () => {
  expect(parse('top.x')).toEqual([]);
  expect(parse('top.x', true)).toMatchObject([{ path: 'top.x', line: undefined }]);
});

it.each([
  ['a file that is not there', 'gone.x:1:1: unused'],
  ['a file outside the work tree', `${process.execPath}:1:1: unused`],
  ["a note of Make's own", 'Makefile:5: building the tools'],
  ['a time', '12:30:45 started'],
  ["ESLint's word that it ignored a file", `${ABSOLUTE}\n  0:0  warning  File ignored`],
])('finds nothing in %s', (_, output) => {
  expect(parse(output, true)).toEqual([]);
});
