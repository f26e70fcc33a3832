// In a copy of the repository, nothing may lead a command back to the files that it stands in for.

import { delimiter, join } from 'node:path';
import type { Job } from '../plan/job.js';

/** An environment outside the copy may have the Python package installed. Tests must not find that. */
export function pythonPath(
  root: string,
  jobs: readonly Job[],
  env: NodeJS.ProcessEnv,
): { PYTHONPATH?: string } {
  const paths = jobs.flatMap(({ check: { group, folder, effects } }) =>
    group === 'test' && effects.uses.some(({ tool }) => tool.stack.name === 'Python')
      ? [join(root, folder.path, 'src'), join(root, folder.path)]
      : [],
  );
  return paths.length > 0
    ? { PYTHONPATH: [...paths, env.PYTHONPATH].filter(Boolean).join(delimiter) }
    : {};
}

export function relocated(
  root: string,
  jobs: readonly Job[],
  env: NodeJS.ProcessEnv,
): NodeJS.ProcessEnv {
  return { ...env, GITHUB_WORKSPACE: root, ...pythonPath(root, jobs, env) };
}
