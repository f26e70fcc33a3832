import { memoize } from './once.js';
import { withinTimeLimit } from './pattern.js';

/**
 * Tests paths against a user's globs, from which those that start with `!` take paths out. Dot files
 * match, and no globs load no library.
 */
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
  const included = matchers.filter(({ negate }) => !negate);
  // A negated glob matches the paths that it does not take out.
  const kept = matchers.filter(({ negate }) => negate);
  const matches = (path: string): boolean =>
    (included.length === 0 || included.some((glob) => glob.match(path))) &&
    kept.every((glob) => glob.match(path));
  return memoize((path: string) => withinTimeLimit(what, () => matches(path)));
}
