import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Files, type Repo, tempFolder } from '../../../support/repo.js';
import { withSmallTools } from '../../../support/small-tools.js';
import { changeTo, checkStacks, scripts } from '../../../support/stacks.js';

export const lint = (script: string) => ({ 'package.json': scripts({ lint: script }) });

/** A change to a project whose `lint` script runs the small linter on everything. */
export function project(base: Files, change: Files) {
  const files = { '.gitignore': 'node_modules\nbuilt\n', ...lint('flake8 .'), ...base };
  return withSmallTools(changeTo(files, change));
}

/** The verdict, with each start of a tool outside the work tree as the files that it was given. */
export async function judge(repo: Repo, settings: object = {}, env: NodeJS.ProcessEnv = {}) {
  const RUNS = join(tempFolder(), 'runs');
  const args = ['--only', 'lint,format,test', '--settings', JSON.stringify(settings)];
  const checked = await checkStacks(repo, args, { env: { RUNS, ...env } });
  const runs = existsSync(RUNS) ? readFileSync(RUNS, 'utf8').trimEnd().split('\n') : [];
  const onBase = runs.flatMap((run) => (run.startsWith(repo.path) ? [] : run.replace(/^\S+ /, '')));
  return { ...checked, findings: checked.report.findings, onBase };
}
