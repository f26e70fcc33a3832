import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Change } from '../change/change.js';
import { Git } from '../change/git.js';
import type { Tree } from '../change/tree.js';
import { workTree } from '../change/work-tree.js';
import { configFromBase } from '../config/base-config.js';
import { type Config, DEFAULT_CONFIG } from '../config/config.js';
import { ConfigError, type ConfigSource, isOutsideRepository, loadConfig } from '../config/load.js';
import type { Violation } from '../core/finding.js';
import type { Invocation } from './command.js';
import { sharedFiles } from './shared-files.js';

/** The nearest folder that holds `.git`. No process is started, and outside a repository it is `cwd`. */
export function projectRoot(cwd: string): string {
  for (let folder = cwd; dirname(folder) !== folder; folder = dirname(folder)) {
    if (existsSync(join(folder, '.git'))) return folder;
  }
  return cwd;
}

/** Where the config on disk is. `--config` may name any file, inside the repository or not. */
export function localConfigFile(invocation: Invocation): {
  tree: Pick<Tree, 'read'>;
  source: ConfigSource;
} {
  const [path, inline] = [invocation.value('config'), invocation.value('settings')];
  const source = { path: path || undefined, inline, files: sharedFiles(invocation) };
  if (!path) return { tree: workTree(new Git(projectRoot(invocation.cwd))), source };
  const file = resolve(invocation.cwd, path);
  const read: Tree['read'] = async () =>
    existsSync(file) ? workTree(new Git(dirname(file))).read(basename(file)) : undefined;
  return { tree: { read }, source };
}

export function localConfig(invocation: Invocation): Promise<Config> {
  const { tree, source } = localConfigFile(invocation);
  return loadConfig(tree, source);
}

/** With `--head`, the config comes from the base, unless `--config` points outside the repository. */
export async function baseConfig(
  invocation: Invocation,
  change: Change,
  trusted: Tree,
): Promise<{ config: Config; violations: Violation[] }> {
  const [path, inline] = [invocation.value('config'), invocation.value('settings')];
  if (isOutsideRepository({ path }))
    return { config: await localConfig(invocation), violations: [] };
  return configFromBase(change, { path, inline, files: sharedFiles(invocation) }, trusted);
}

/** A push cannot be taken back, so the branch has no say on what excuses a secret. */
export async function withSecretsOfBase(
  config: Config,
  invocation: Invocation,
  change: Change,
): Promise<Config> {
  const base = await baseConfig(invocation, change, change.target).catch((error: unknown) => {
    if (error instanceof ConfigError) return { config: DEFAULT_CONFIG };
    throw error;
  });
  const levels = ({ rules }: Config, ofSecrets: boolean) =>
    Object.entries(rules).filter(([rule]) => rule.startsWith('secrets') === ofSecrets);
  const rules = Object.fromEntries([...levels(config, false), ...levels(base.config, true)]);
  return { ...config, rules, secrets: base.config.secrets };
}
