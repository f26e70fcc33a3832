import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FixReport } from '../../src/cli/fix/report.js';
import { cli, type RunOptions } from './cli.js';
import type { Repo } from './repo.js';

/** Runs `fix` through the built CLI. */
export async function fix(repo: Repo, args: string[] = [], options: RunOptions = {}) {
  const finished = await cli(['fix', '--format', 'json', ...args], { cwd: repo.path, ...options });
  if (finished.code === 2) throw new Error(finished.stderr);
  const report: FixReport = JSON.parse(finished.stdout);
  return {
    code: finished.code,
    report,
    /** Each file as `path: tools`. */
    fixed: report.files.map(({ path, tools }) => `${path}: ${tools.join(', ')}`),
    /** Each finding as `severity rule path:line`. */
    left: report.findings.map(({ severity, rule, path, line }) =>
      `${severity} ${rule} ${[path, line].filter(Boolean).join(':')}`.trim(),
    ),
  };
}

export function textOf(repo: Repo, path: string): string {
  return readFileSync(join(repo.path, path), 'utf8');
}
