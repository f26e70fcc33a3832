import { withinTimeLimit } from './pattern.js';

/** Tests paths against a user's globs. Dot files match, and no globs load no library. */
export async function globMatcher(
  globs: readonly string[],
  origin: string,
): Promise<(path: string) => boolean> {
  if (globs.length === 0) return () => false;
  const { Minimatch } = await import('minimatch');
  const what = `A glob in ${origin}`;
  const matchers = withinTimeLimit(what, () =>
    globs.map((glob) => new Minimatch(glob, { dot: true })),
  );
  const known = new Map<string, boolean>();
  return (path) => {
    const matches =
      known.get(path) ?? withinTimeLimit(what, () => matchers.some((glob) => glob.match(path)));
    known.set(path, matches);
    return matches;
  };
}
