import type { Change } from '../change/change.js';
import type { Tree } from '../change/tree.js';
import type { Violation } from '../core/finding.js';
import type { Config } from './config.js';
import { type ConfigSource, combine, configPaths, readConfigFile } from './load.js';

/**
 * The config that judges a pull request: the base's, so that a change cannot loosen its own rules.
 * A changed config is validated all the same, so that a broken one cannot land.
 */
export async function configFromBase(
  change: Change,
  source: ConfigSource,
  trusted: Tree,
): Promise<{ config: Config; violations: Violation[] }> {
  const current = await readConfigFile(trusted, source);
  const paths = configPaths(source);
  const touchesConfig = change.files.some(
    ({ path, previousPath }) => paths.includes(path) || paths.includes(previousPath ?? path),
  );
  if (!touchesConfig) return { config: await combine(current, source), violations: [] };

  const proposed = await readConfigFile(change.after, source);
  const violations = proposed.problems.map(
    (problem): Violation => ({ rule: 'run/config', path: proposed.path, ...problem }),
  );
  if (current.problems.length > 0) {
    violations.push({
      rule: 'run/config',
      atMost: 'warning',
      message: `The base has no valid ${current.path}, so this pull request is judged by whichever of its sections are valid, and by the defaults.`,
      fix: 'Merge a valid config; it applies from the next pull request on.',
    });
  }
  return { config: await combine({ layer: current.layer, problems: [] }, source), violations };
}

/** The rules that a change is held to, and any faults in the config that sets them. */
export interface Rulebook {
  readonly config: Config;
  /** Where templates and other tools' settings come from. */
  readonly trusted: Tree;
  readonly violations: readonly Violation[];
}
