import { describe, expect, it } from 'vitest';
import type { Files } from '../../support/repo.js';
import { Job } from '../../support/runner.js';
import { withSmallTools } from '../../support/small-tools.js';
import { scripts } from '../../support/stacks.js';
import { advanceBase, errorsOf, findingOf, propose, shop } from './shop.js';

const lines = (name: string, amount: number) =>
  Array.from({ length: amount }, (_, at) => `${name}${at} = ${at}\n`).join('');
/** Line 12 is an old problem, and the change writes line 15. */
const file = (line15: string, top = lines('a', 11)) =>
  `${top}bad  old\nb = 1\nc = 2\n${line15}\n${lines('z', 40)}`;

const MOVES: [string, Files][] = [
  ['added lines above', { 'a.py': file('ok', lines('n', 30) + lines('a', 11)) }],
  ['removed lines above', { 'a.py': file('ok', lines('a', 2)) }],
  ['renamed the file', { 'a.py': null, 'lib/b.py': file('ok', lines('n', 5) + lines('a', 11)) }],
];
const IMPLIED = { '.flake8': '[flake8]\n', 'pyproject.toml': '[tool.black]\n' };
const DECLARED = {
  'package.json': scripts({ lint: 'flake8 .', 'format:check': 'black --check .' }),
};

async function run(base: Files, change: Files, move: Files, inputs: Record<string, string>) {
  const repo = shop({ ...base, 'a.py': file('ok') }, change);
  advanceBase(repo, move);
  const { github, pull } = await propose(repo);
  const job = new Job(github, { pull, inputs });
  withSmallTools(job.workspace);
  return job.start();
}

describe.each(MOVES)("findings have the head's lines when the base has %s", (_, move) => {
  const change = { 'a.py': file('bad  new') };

  it.each([
    ['tools that are given files', IMPLIED],
    ['tasks', DECLARED],
  ])('from %s, and old problems stay old', async (_, base) => {
    const done = await run(base, change, move, { only: 'lint, format' });
    expect(errorsOf(done)).toEqual(['lint/command a.py:15', 'format/command a.py:15']);
    expect(findingOf(done, 'lint/command')?.fix).not.toContain('b.py');
  });

  it('from the commands of the config, in every group', async () => {
    const groups = ['spelling', 'types', 'test', 'build'];
    const commands = Object.fromEntries(groups.map((group) => [group, `flake8 . --${group}`]));
    const inputs = { only: groups.join(), settings: JSON.stringify({ commands }) };
    expect(errorsOf(await run({}, change, move, inputs))).toEqual(
      groups.flatMap((group) => [`${group}/command a.py:15`, `${group}/command a.py:12`]),
    );
  });
});

it("numbers a problem in a file that only the base has changed by the head's lines", async () => {
  const base = { ...DECLARED, 'def.py': 'def total\n', 'use.py': 'ok\nuse total\n' };
  const move = { 'use.py': `${lines('n', 30)}ok\nuse total\n` };
  const done = await run(base, { 'def.py': 'def sum\n' }, move, { only: 'lint' });
  expect(errorsOf(done)).toEqual(['lint/command use.py:2']);
});

it('follows a file that the change renames while the base adds to it', async () => {
  const change = { 'a.py': null, 'c.py': file('bad  new') };
  const move = { 'a.py': file('ok', lines('n', 8) + lines('a', 11)) };
  const done = await run(DECLARED, change, move, { only: 'lint' });
  expect(errorsOf(done)).toEqual(['lint/command c.py:15']);
});
