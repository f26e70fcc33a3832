import type { Tree } from '../../../change/tree.js';

/** At the root, in the order in which they count. */
export const CONFIG_FILES = ['.betterleaks.toml', '.gitleaks.toml', 'gitleaks.toml'];
export const IGNORE_FILES = ['.betterleaksignore', '.gitleaksignore'];

export async function firstOf(
  tree: Pick<Tree, 'list'>,
  files: readonly string[],
): Promise<string | undefined> {
  const names = await tree.list('');
  return files.find((name) => names.includes(name));
}
