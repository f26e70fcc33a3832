import { isAbsolute, relative, sep } from 'node:path';

/** The way from `root` to `file` with forward slashes: `''` for `root` itself, none if it is outside. */
export function pathInside(root: string, file: string): string | undefined {
  const path = relative(root, file);
  const steps = path.split(sep);
  return isAbsolute(path) || steps[0] === '..' ? undefined : steps.join('/');
}
