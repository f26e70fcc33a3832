import { expect, it } from 'vitest';
import { cli } from '../support/cli.js';
import { changeTo, checkStacks, scripts } from '../support/stacks.js';
import { CI, ci } from '../support/workflows.js';

/** Faults each line of a.js that holds `bad`, and needs the list that `gen` writes. */
const LINTER = `
const fs = require('fs');
const banned = fs.readFileSync('banned.txt', 'utf8');
fs.readFileSync('a.js', 'utf8').split('\\n').forEach((line, at) => {
  if (!process.argv.includes('--strict') || !line.includes(banned)) return;
  console.log('a.js:' + (at + 1) + ':1: banned word');
  process.exitCode = 1;
});`;

const BASE = {
  ...ci('protoc a.proto', 'npm run gen', 'npm run lint -- --strict'),
  '.gitignore': 'banned.txt\n',
  'package.json': scripts({ gen: 'node gen.cjs', lint: 'node lint.cjs' }),
  'gen.cjs': "require('fs').writeFileSync('banned.txt', 'bad')",
  'lint.cjs': LINTER,
  'a.js': 'one\n',
};

it("runs CI's command with its flags, after its preparation", async () => {
  const { places, passed } = await checkStacks(changeTo(BASE, { 'a.js': 'one\ntwo\n' }));
  expect(places).toEqual([]);
  expect(passed).toEqual(['npm run lint -- --strict']);
});

it("goes by the base's workflow, whatever the change makes of it", async () => {
  const repo = changeTo(BASE, { ...ci('npm run gen', 'npm run lint'), 'a.js': 'one\nbad\n' });
  expect((await checkStacks(repo)).places).toEqual(['error lint/command a.js:2']);
});

it('finds a command that only a workflow names', async () => {
  const base = { ...ci('sh ci/lint.sh'), 'ci/lint.sh': '! grep -Hn bad a.txt\n' };
  const { places } = await checkStacks(changeTo(base, { 'a.txt': 'one\nbad\n' }));
  expect(places).toEqual(['error lint/command a.txt:2']);
});

it('stack cites the file and line of each choice', async () => {
  const { path } = changeTo(BASE, { 'a.js': 'two\n' });
  const { stdout } = await cli(['stack'], { cwd: path });
  expect(stdout).toContain(
    [
      'lint     npm run lint -- --strict',
      `         ${CI}:8 runs "lint".`,
      `         First: npm run gen, from ${CI}:7`,
      `         Not run: protoc a.proto, from ${CI}:6`,
    ].join('\n'),
  );
  const json = await cli(['stack', '--format', 'json'], { cwd: path });
  expect(JSON.parse(json.stdout).commands).toMatchObject([
    {
      source: { path: CI, line: 8 },
      first: [{ command: 'npm run gen', cwd: '.', source: { path: CI, line: 7 } }],
      notRun: [{ command: 'protoc a.proto', source: { path: CI, line: 6 } }],
    },
  ]);
});
