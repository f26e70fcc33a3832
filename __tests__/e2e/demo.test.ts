import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { PROJECT_ROOT, run } from '../support/cli.js';
import { tempFolder } from '../support/repo.js';

it('shows a failing run, then a passing one with its body and label', async () => {
  const summary = join(tempFolder(), 'summary.md');
  const args = ['--import', 'tsx', 'scripts/demo.ts', '--summary', summary];
  const { code, stdout, stderr } = await run(process.execPath, args, { cwd: PROJECT_ROOT });
  expect([code, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/title\/type.*secrets\/.*failed.*passed.*Closes #1.*enhancement/s);
  expect(readFileSync(summary, 'utf8')).toMatch(/^## ❌ pr-ship failed/);
});
