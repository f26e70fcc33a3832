import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { NODE, PROJECT_ROOT, run } from '../support/cli.js';
import { Repo, tempFolder } from '../support/repo.js';

it('warns of a misspelling and a near miss from a copy of the bundle in any folder', async () => {
  const copy = tempFolder('bundle');
  cpSync(join(PROJECT_ROOT, 'dist'), copy, { recursive: true });
  const repo = Repo.create().branch('docs/notes');
  repo.commit('docs: add notes', { 'notes.md': 'We recieve data pemanently.\n' });
  const args = [join(copy, 'cli/index.js'), 'check', '--only', 'spelling', '--format', 'json'];
  const { code, stdout } = await run(NODE, args, { cwd: repo.path });
  expect(code).toBe(0);
  expect(JSON.parse(stdout).findings).toMatchObject([
    { rule: 'spelling/typo', severity: 'warning', path: 'notes.md', line: 1 },
    { rule: 'spelling/near-miss', severity: 'warning', path: 'notes.md', line: 1 },
  ]);
});
