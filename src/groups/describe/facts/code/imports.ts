import { posix } from 'node:path';
import type { Source } from './sources.js';

export type Import = readonly [from: string, to: string];

function stem(path: string): string {
  return path.replace(/\.\w+$/, '').replace(/\/(?:index|__init__|mod)$/, '');
}

/** Each import as a path without its extension: from the root if it starts with `/`, else its end. */
function targetsOf({ file: { path }, after }: Source): string[] {
  const found = (pattern: RegExp): string[] =>
    [...after.matchAll(pattern)].map((match) => match[1] ?? '');
  const beside = (target: string): string => `/${posix.join(posix.dirname(path), target)}`;
  const relative = [
    ...found(/\b(?:from|import|require) ?\(?["'](\.{1,2}\/[^"'\n]*)["']/g).map((target) =>
      stem(target.replace(/\.[cm]?[jt]sx?$|$/, '.x')),
    ),
    ...found(/^\s*require_relative ["']([^"'\n]+)/gm),
    ...found(/^(?:pub )?mod (\w+);/gm),
    ...found(/^from (\.[\w.]*) import/gm).map((module) =>
      module.replace(/^\.(\.*)|\./g, (_, up?: string) =>
        up === undefined ? '/' : '../'.repeat(up.length),
      ),
    ),
  ];
  const qualified = found(
    /^(?:from|import|use) (?:static |crate::)?(\w+(?:(?:\.|::|\\)\w+)*)(?= import|;|::\{|$)/gm,
  ).map((name) => name.replace(/\.|::|\\/g, '/'));
  const aliased = found(/\bfrom ["'][@~]\/([^"'\n]+)["']/g);
  return [
    ...relative.map(beside),
    ...qualified,
    ...qualified.filter(() => path.endsWith('.rs')).map((name) => posix.dirname(name)),
    ...aliased,
  ];
}

function imports(source: Source, targets: readonly string[], path: string): boolean {
  // Go imports a folder, by a name that ends in its path.
  if (path.endsWith('.go'))
    return source.file.path.endsWith('.go') && source.after.includes(`/${posix.dirname(path)}"`);
  const name = `/${stem(path)}`;
  return targets.some((target) =>
    target.startsWith('/') ? name === target : name.endsWith(`/${target}`),
  );
}

/** Which of the changed files import which. */
export function importsAmong(sources: readonly Source[]): Import[] {
  const present = sources.filter(({ file }) => file.status !== 'deleted');
  return present.flatMap((source) => {
    const targets = targetsOf(source);
    return present
      .filter((other) => other !== source && imports(source, targets, other.file.path))
      .map((other): Import => [source.file.path, other.file.path]);
  });
}
