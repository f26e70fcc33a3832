import { type Declaration, declarationsIn } from './declarations.js';
import type { Source, Sources } from './sources.js';

export interface ExportChange {
  readonly name: string;
  readonly path: string;
  readonly kind: 'removed' | 'changed';
}

/** What a change does to the declarations of one file. */
export interface FileSymbols {
  readonly path: string;
  readonly added: readonly string[];
  readonly edited: readonly string[];
}

export interface Symbols {
  readonly exports: readonly ExportChange[];
  readonly files: readonly FileSymbols[];
}

interface Declared extends Source {
  readonly old: readonly Declaration[];
  readonly now: readonly Declaration[];
}

const PRIVATE_PATH =
  /(?:^|\/)(?:internal|stubs|scripts?|tools|migrations|_[a-z]\w*|\.\w+)(?:\/|\.py$)/;

function exportChanges(
  source: Declared,
  survivors: ReadonlySet<string> | undefined,
): ExportChange[] {
  const { path } = source.file;
  if (PRIVATE_PATH.test(path) || /^package main$/m.test(source.before)) return [];
  // The members of a deleted type go without saying.
  const lines = source.before.split('\n');
  const declared = source.old.filter(
    ({ line }) => source.after !== '' || indentOf(lines[line - 1]) === 0,
  );
  const changes = declared.flatMap(({ name, exported, signature }): ExportChange[] => {
    if (!exported) return [];
    const namesakes = source.now.filter((other) => other.exported && other.name === name);
    if (namesakes.length > 0) {
      const same =
        signature === '' ||
        namesakes.some((other) => other.signature === '' || other.signature === signature);
      return same ? [] : [{ name, path, kind: 'changed' }];
    }
    // It may have moved to another file, or be passed on from one.
    const passedOn =
      /^export \*|^from \S+ import \*/m.test(source.after) ||
      source.after
        .split('\n')
        .some((line) => /^(?:pub use|from) /.test(line) && line.includes(name));
    return survivors && !survivors.has(name) && !passedOn ? [{ name, path, kind: 'removed' }] : [];
  });
  return [...new Map(changes.map((change) => [change.name, change])).values()];
}

function indentOf(line = ''): number {
  return line.length - line.trimStart().length;
}

/** The declaration that a line is part of: the nearest above it that nothing has closed since. */
function enclosing(
  lines: readonly string[],
  declarations: readonly Declaration[],
  line: number,
): string | undefined {
  const declaration = declarations.findLast(
    (candidate) => candidate.line > 0 && candidate.line <= line,
  );
  if (!declaration) return undefined;
  const indent = indentOf(lines[declaration.line - 1]);
  const closed = lines
    .slice(declaration.line, line)
    .some((text) => /^\s*[^\s){]/.test(text) && indentOf(text) <= indent);
  return closed ? undefined : declaration.name;
}

/** A constructor, a special method or a type named after its file adds nothing to the path. */
function isTelling(name: string, path: string): boolean {
  const isOwnType = /^[A-Z]/.test(name) && path.includes(`/${name}.`);
  return !isOwnType && !/^(?:__\w+__|constructor|initialize|new|main)$/.test(name);
}

/** The exports; else, of a file that was there before, what is more than a constant. */
function worthNaming(fresh: readonly Declaration[], isNewFile: boolean): Declaration[] {
  const exported = fresh.filter((declaration) => declaration.exported);
  if (exported.length > 0 || isNewFile) return exported;
  return fresh.filter(({ name }) => !/^[A-Z\d_]+$/.test(name));
}

function fileSymbols({ file, before, after, blocks, old, now }: Declared): FileSymbols {
  const [oldNames, names] = [
    new Set(old.map(({ name }) => name)),
    new Set(now.map(({ name }) => name)),
  ];
  const sides = { added: [after.split('\n'), now], removed: [before.split('\n'), old] } as const;
  const touched = blocks.slice(0, 50).flatMap(({ kind, line, text }) => {
    const [lines, declarations] = sides[kind];
    const first = text.split('\n').findIndex((each) => each.trim() !== '');
    const name = first === -1 ? undefined : enclosing(lines, declarations, line + first);
    return name ?? [];
  });
  // A new name on a signature that has lost its old one is a renaming.
  const orphans = new Set(
    old.flatMap(({ name, signature }) => (!names.has(name) && signature) || []),
  );
  const fresh = now.filter(({ name, signature }) => !oldNames.has(name) && !orphans.has(signature));
  const shown = worthNaming(fresh, file.status === 'added').map(({ name }) => name);
  const telling = (name: string): boolean => isTelling(name, file.path);
  return {
    path: file.path,
    added: [...new Set(shown)].filter(telling),
    edited: [...new Set(touched)].filter(
      (name) => oldNames.has(name) && names.has(name) && telling(name),
    ),
  };
}

export function symbolsOf({ files, complete }: Sources): Symbols {
  const declared = files.map((source) => ({
    ...source,
    old: declarationsIn(source.file.path, source.before),
    now: declarationsIn(source.file.path, source.after),
  }));
  // Only a name that is new to its file can have moved there.
  const arrivals = declared.flatMap(({ old, now }) => {
    const known = new Set(old.filter(({ exported }) => exported).map(({ name }) => name));
    return now.filter(({ name, exported }) => exported && !known.has(name)).map(({ name }) => name);
  });
  const survivors = complete ? new Set(arrivals) : undefined;
  return {
    exports: declared.flatMap((source) => exportChanges(source, survivors)),
    files: declared.map(fileSymbols),
  };
}
