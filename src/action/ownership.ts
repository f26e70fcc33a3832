import { accessSync, constants, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** Git skips a global config that it may not read, but stops at such an include. */
function isReadable(file: string): boolean {
  try {
    accessSync(file, constants.R_OK);
    return true;
  } catch {
    return false;
  }
}

function globalConfigs({ GIT_CONFIG_GLOBAL, HOME, XDG_CONFIG_HOME }: NodeJS.ProcessEnv): string[] {
  if (GIT_CONFIG_GLOBAL !== undefined) return GIT_CONFIG_GLOBAL ? [resolve(GIT_CONFIG_GLOBAL)] : [];
  const settings = XDG_CONFIG_HOME || (HOME && join(HOME, '.config'));
  return [settings && join(settings, 'git/config'), HOME && join(HOME, '.gitconfig')].flatMap(
    (file) => file || [],
  );
}

/**
 * Lets each git that this process and its children start use a checkout that another user owns, and
 * its submodules. They get a global config of their own, which includes the real one: before 2.38,
 * git takes `safe.directory` from nowhere else, and a local clone never hands `-c` to its source.
 */
export function trustCheckout(env: NodeJS.ProcessEnv): void {
  // Not in the runner's folder, whose place the repository's commands are not told.
  const folder = mkdtempSync(join(tmpdir(), 'pr-ship-git-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  const includes = globalConfigs(env)
    .filter(isReadable)
    .map((file) => `path = ${JSON.stringify(file)}`);
  const file = join(folder, 'config');
  writeFileSync(file, ['[include]', ...includes, '[safe]', 'directory = *', ''].join('\n'));
  env.GIT_CONFIG_GLOBAL = file;
}
