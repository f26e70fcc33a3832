import type { Tree } from '../change/tree.js';
import type { ModelAccess } from '../core/model.js';
import { type ConfigSource, findConfigFile, isOutsideRepository, loadConfig } from './load.js';

const NO_FILES: Pick<Tree, 'read'> = { read: async () => undefined };

/**
 * In a clone the config on disk may be a stranger's, and so may the base that it names. So the
 * endpoint is that of the default branch, or of what the person typed.
 */
export function localModel(
  key: string | undefined,
  source: ConfigSource,
  defaultBranch: () => Promise<Tree | undefined>,
): ModelAccess {
  return {
    key,
    async trusted(configured) {
      if (isOutsideRepository(source)) return configured;
      const tree = (await defaultBranch()) ?? NO_FILES;
      const file = await findConfigFile(tree, source);
      return (await loadConfig(tree, { ...source, path: file?.path })).describe.model;
    },
  };
}
