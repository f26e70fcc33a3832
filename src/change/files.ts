import type { ChangedFile } from './change.js';
import type { Git } from './git.js';

/** Plumbing and these flags keep attributes and the user's config from hiding or rewriting a change. */
export const DIFF_TREE = [
  'diff-tree',
  '-r',
  '--find-renames',
  '--no-textconv',
  '--no-ext-diff',
  '--ignore-submodules=none',
];

const STATUS: Readonly<Record<string, ChangedFile['status']>> = {
  A: 'added',
  D: 'deleted',
  R: 'renamed',
};

export function kindOfMode(mode: string): ChangedFile['kind'] {
  if (mode === '120000') return 'symlink';
  return mode === '160000' ? 'submodule' : 'file';
}

/** The net change between two trees. */
export async function readFiles(git: Git, from: string, to: string): Promise<ChangedFile[]> {
  const fields = await git.fields([...DIFF_TREE, '-z', '--raw', '--numstat', from, to]);
  let at = 0;
  const next = (): string => fields[at++] ?? '';

  // Git prints every file's raw record, and then every file's counts in the same order.
  const files: Omit<ChangedFile, 'additions' | 'deletions'>[] = [];
  while (fields[at]?.startsWith(':')) {
    const [oldMode = '', newMode = '', , , code = ''] = next().slice(1).split(' ');
    const status = STATUS[code.charAt(0)] ?? 'modified';
    const kind = kindOfMode(status === 'deleted' ? oldMode : newMode);
    const renamed = status === 'renamed' ? { previousPath: next() } : {};
    files.push({ path: next(), ...renamed, status, kind });
  }
  return files.map((file) => {
    const [additions, deletions] = next().split('\t', 2).map(Number);
    if (file.previousPath !== undefined) at += 2;
    return { ...file, additions: additions || 0, deletions: deletions || 0 };
  });
}
