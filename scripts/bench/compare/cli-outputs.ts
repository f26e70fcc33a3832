import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { NODE, run } from '../../../__tests__/support/cli.js';
import type { Outputs } from './assignment.js';
import type { Clone } from './clone.js';
import { SETTINGS } from './environment.js';
import { withPlaceholders } from './text.js';

/** Standard error holds progress and timings, so it counts only if the command could not run. */
async function printed(dist: string, clone: Clone, ...args: string[]): Promise<string> {
  const { code, stdout, stderr } = await run(
    NODE,
    [join(dist, 'cli/index.js'), ...args, '--format', 'json'],
    { cwd: clone.path },
  );
  return `exit ${code}\n${stdout}${code === 2 || stdout === '' ? stderr : ''}`;
}

function finish(clone: Clone, outputs: Outputs): Outputs {
  clone.restore();
  return withPlaceholders(outputs, { [clone.path]: '<clone>' });
}

/** What the CLI says of the branch that the clone is on. */
export async function branchOutputs(dist: string, clone: Clone): Promise<Outputs> {
  return finish(clone, {
    'cli describe': await printed(dist, clone, 'describe'),
    'cli stack': await printed(dist, clone, 'stack'),
    'cli check': await printed(dist, clone, 'check', '--settings', SETTINGS),
  });
}

/** What the CLI says of the whole repository, and what `init` writes into it. */
export async function repositoryOutputs(dist: string, clone: Clone): Promise<Outputs> {
  const stack = await printed(dist, clone, 'stack', '--all');
  const init = await printed(dist, clone, 'init');
  const written = clone.git('ls-files', '-z', '--others', '--modified').split('\0').filter(Boolean);
  const files = written.map((path) => `${path}:\n${readFileSync(join(clone.path, path), 'utf8')}`);
  return finish(clone, {
    'cli stack --all': stack,
    'cli init': init,
    'cli init: files': files.join('\n'),
  });
}
