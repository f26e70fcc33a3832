import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../../../__tests__/support/cli.js';
import { tempFolder } from '../../../__tests__/support/repo.js';
import { once } from '../../../src/support/once.js';

export interface GitleaksFinding {
  readonly RuleID: string;
  readonly File: string;
  readonly StartLine: number;
  readonly Commit: string;
  readonly Secret: string;
}

export const hasGitleaks = once(() => spawnSync('gitleaks', ['version']).status === 0);

/** What gitleaks, with its default rules, finds in the commits that `revisions` select. */
export async function gitleaks(
  repository: string,
  revisions: string,
  start = run,
): Promise<GitleaksFinding[]> {
  if (!hasGitleaks()) return [];
  const cwd = tempFolder();
  const report = join(cwd, 'report.json');
  const args = [
    'git',
    `--log-opts=${revisions}`,
    `--report-path=${report}`,
    '--exit-code=0',
    repository,
  ];
  const env = { GITLEAKS_CONFIG_TOML: '[extend]\nuseDefault = true' };
  const { code, stderr } = await start('gitleaks', args, { cwd, env });
  if (code !== 0) throw new Error(`gitleaks exited with ${code}:\n${stderr}`);
  return JSON.parse(readFileSync(report, 'utf8'));
}

export function heading(title: string): void {
  console.log();
  row(title, 'pr-ship', 'gitleaks');
}

/** One line of results. gitleaks' column is left out when it did not run. */
export function row(measure: string, ours: string | number, theirs: string | number): void {
  const columns = hasGitleaks() ? [ours, theirs] : [ours];
  console.log(measure.padEnd(60) + columns.map((cell) => String(cell).padStart(16)).join(''));
}
