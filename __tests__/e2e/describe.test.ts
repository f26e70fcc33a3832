import { expect, it } from 'vitest';
import { branchWith, TEMPLATE } from '../groups/describe/support.js';
import { cli } from '../support/cli.js';

const branch = () =>
  branchWith([['feat: add export\n\nAccountants retype every row.\n\nCloses #4']], {
    [TEMPLATE]: '## Motivation\n',
  });

it('prints the title and the filled template', async () => {
  const cwd = branch().path;
  const json = JSON.parse((await cli(['describe', '--format', 'json'], { cwd })).stdout);
  expect(json).toEqual({
    base: 'main',
    title: 'feat: add export',
    body: expect.stringMatching(/Closes #4.*## Motivation.*Accountants/s),
    facts: expect.any(Array),
    gaps: [],
  });
  expect(await cli(['describe'], { cwd })).toEqual({
    code: 0,
    stdout: `${json.title}\n\n${json.body}\n`,
    stderr: expect.stringMatching(/^The base is main, because .*\n$/),
  });
});

it("reads the work tree's template, but with --head the base's", async () => {
  const cwd = branch().write({ [TEMPLATE]: '## Draft\n' }).path;
  expect((await cli(['describe'], { cwd })).stdout).toContain('## Draft');
  expect((await cli(['describe', '--base', 'main', '--head', 'HEAD'], { cwd })).stdout).toContain(
    '## Motivation',
  );
});

it('fills the file that --template names, as Windows saves it too', async () => {
  const cwd = branch().write({ 'mine.md': Buffer.from('\ufeff## Résumé\r\n', 'utf16le') }).path;
  expect((await cli(['describe', '--template', 'mine.md'], { cwd })).stdout).toMatch(
    /\n## Résumé\n\n<!-- pr-ship:begin v1 summary/,
  );
});

it.each([
  [['--template', 'absent.md'], /absent\.md cannot be read/],
  [['--base', 'HEAD'], /nothing to describe/],
])('exits with 2 on %j', async (flags, message) => {
  expect(await cli(['describe', ...flags], { cwd: branch().path })).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
