import { cli } from '../../../__tests__/support/cli.js';
import { Repo } from '../../../__tests__/support/repo.js';
import type { Report } from '../../../src/core/report.js';
import { gitleaks, heading, row } from './gitleaks.js';
import { plantedSecrets } from './made-up.js';

export const SCAN = [
  'check',
  '--only',
  'secrets',
  '--base',
  'main',
  '--head',
  'HEAD',
  '--format',
  'json',
];

/** A secret counts as found when the tool fails on its file: a warning of pr-ship's does not count. */
export async function measureRecall(): Promise<void> {
  const planted = plantedSecrets().map((file, index) => ({
    ...file,
    path: `src/f${index}.${file.extension}`,
  }));
  const repo = Repo.create().branch('feat/keys');
  repo.commit('feat: add keys', Object.fromEntries(planted.map(({ path, text }) => [path, text])));

  const report: Report = JSON.parse((await cli(SCAN, { cwd: repo.path })).stdout);
  const ours = new Set(
    report.findings.filter(({ severity }) => severity === 'error').map(({ path }) => path),
  );
  const theirs = new Set((await gitleaks(repo.path, 'main..HEAD')).map(({ File }) => File));

  heading('Made-up secrets found');
  for (const group of [...new Set(planted.map((file) => file.group)), 'all']) {
    const paths = planted
      .filter((file) => group === 'all' || file.group === group)
      .map(({ path }) => path);
    const share = (found: ReadonlySet<string | undefined>): string => {
      const hits = paths.filter((path) => found.has(path)).length;
      return `${hits} (${((100 * hits) / paths.length).toFixed(1)}%)`;
    };
    row(`${group} (${paths.length})`, share(ours), share(theirs));
  }
}
