import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { tempFolder } from '../../../support/repo.js';
import { amend, onMain, reviewed } from './support.js';

/** Puts first on the PATH a git that answers `merge-tree --write-tree` as one before 2.38 does. */
function useOldGit(): void {
  const real = execFileSync('sh', ['-c', 'command -v git'], { encoding: 'utf8' }).trim();
  const folder = tempFolder('bin');
  const script = `#!/bin/sh\ncase "$*" in *--name-only*--no-messages*) exit 129;; esac\nexec ${real} "$@"\n`;
  writeFileSync(join(folder, 'git'), script, { mode: 0o755 });
  vi.stubEnv('PATH', `${folder}${delimiter}${process.env.PATH}`);
  onTestFinished(() => void vi.unstubAllEnvs());
}

it('needs a newer git only once the base has moved, and says so', async () => {
  useOldGit();
  const { repo, run, filesTold } = await reviewed();
  amend(repo, { 'coupons.js': 'six\n' });
  expect(await filesTold()).toEqual(['`coupons.js`: +1 −1']);
  onMain(repo, { 'tax.js': 'vat\n' });
  repo.git('rebase', '--quiet', 'main');
  expect((await run()).violations).toMatchObject([{ fix: expect.stringContaining('git 2.38') }]);
});
