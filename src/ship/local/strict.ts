// A push cannot be taken back, so nothing that the branch itself brings may excuse a secret.

import { isDeepStrictEqual } from 'node:util';
import type { Tree } from '../../change/tree.js';
import { type Config, DEFAULT_CONFIG } from '../../config/config.js';
import { ConfigError, findConfigFile, isOutsideRepository, loadConfig } from '../../config/load.js';
import type { Level } from '../../core/rule.js';
import type { Clone } from './clone.js';

/** Those of the base, and of the person's own flags. */
async function allowances({ config, source }: Clone, base: Tree): Promise<Config['secrets']> {
  if (isOutsideRepository(source) || isDeepStrictEqual(config.secrets, DEFAULT_CONFIG.secrets))
    return config.secrets;
  try {
    const onBase = await findConfigFile(base, source);
    return (await loadConfig(base, { ...source, path: onBase?.path })).secrets;
  } catch (error) {
    // The branch may be the one that mends the config.
    if (error instanceof ConfigError) return DEFAULT_CONFIG.secrets;
    throw error;
  }
}

/** The config on disk, but with no secrets rule lowered, and with the base's allow-lists. */
export async function strictOnSecrets(clone: Clone, base: Tree): Promise<Config> {
  const { config } = clone;
  const stays = ([rule, level]: [string, Level | undefined]): boolean =>
    !/^secrets(?:\/|$)/.test(rule) || level === 'error';
  const rules = Object.fromEntries(Object.entries(config.rules).filter(stays));
  return { ...config, rules, secrets: await allowances(clone, base) };
}
