import { expect, it } from 'vitest';
import { cli } from '../support/cli.js';
import { Repo, tempFolder } from '../support/repo.js';

const outside = () => ({ cwd: tempFolder() });

it('passes a title outside a repository', async () => {
  expect(await cli(['title', 'feat: add export'], outside())).toMatchObject({
    code: 0,
    stdout: '✓ feat: add export\n',
  });
});

it('shows the wrong part, the fix and a suggestion', async () => {
  const { code, stdout } = await cli(['title', 'feat: add export.'], outside());
  expect(code).toBe(1);
  expect(stdout).toContain('│ feat: add export.\n    │                 ^\n');
  expect(stdout).toContain('Try: feat: add export\n');
});

it('does not fail on a warning', async () => {
  const { code, stdout } = await cli(['title', 'feat: Add export'], outside());
  expect([code, stdout]).toEqual([0, expect.stringContaining('warning title/case')]);
});

it.each([
  ['UTF-8', Buffer.from('\ufefffeat/a\r\n\r\nFix_b\r\n')],
  ['UTF-16, as PowerShell pipes it', Buffer.from('\ufefffeat/a\r\nFix_b', 'utf16le')],
])('judges each line of stdin in %s', async (_, input) => {
  const { code, stdout } = await cli(['branch', '--format', 'json'], { ...outside(), input });
  expect(code).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject([
    { input: 'feat/a', result: 'pass', findings: [] },
    { input: 'Fix_b', result: 'fail', findings: [{ rule: 'branch/type', suggestion: 'fix/b' }] },
  ]);
});

it('prints every verdict for thousands of lines', async () => {
  const input = Array.from({ length: 3000 }, (_, index) => `Add export ${index}.`).join('\n');
  const { stdout } = await cli(['title', '--format', 'json'], { ...outside(), input });
  expect(JSON.parse(stdout)).toHaveLength(3000);
});

it('fails an empty title, and cannot run on empty input', async () => {
  expect((await cli(['title', ''], outside())).code).toBe(1);
  expect(await cli(['title'], { ...outside(), input: '' })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('no title to check'),
  });
});

it("follows the repository's config from a subfolder, and --settings over it", async () => {
  const repo = Repo.create({ '.github/pr-ship.yml': 'title: { preset: upper }', 'src/a': '' });
  const args = ['title', 'FEAT: add export'];
  const cwd = `${repo.path}/src`;
  expect((await cli(args, { cwd })).code).toBe(0);
  expect((await cli([...args, '--settings', 'title: { types: FIX }'], { cwd })).code).toBe(1);
});

it('names the key of a pattern that is not valid', async () => {
  const args = ['title', 'feat: a', '--settings', 'title: { scopes: [api, "/(/"] }'];
  expect(await cli(args, outside())).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('title.scopes'),
  });
});
