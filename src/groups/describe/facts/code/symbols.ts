import type { Hunk } from '../../../../change/hunks.js';
import { codeWords } from '../../../../support/code-words.js';
import { groupBy } from '../../../../support/group-by.js';
import { type Declaration, declarationsIn } from './declarations.js';
import { docSentence } from './doc-comments.js';
import type { Source, Sources } from './sources.js';

interface Symbol {
  readonly name: string;
  readonly path: string;
  /** Other code, outside the repository too, may use it. */
  readonly exported: boolean;
}

/** What becomes of a declaration that was there. For `changed`, the two sides are its parameters. */
export type SymbolChange = Symbol &
  (
    | { readonly kind: 'removed' }
    | { readonly kind: 'renamed' | 'changed'; readonly before: string; readonly after: string }
  );

export interface Documented extends Symbol {
  readonly sentence: string;
}

export interface Symbols {
  readonly changes: readonly SymbolChange[];
  /** The new declarations that have a doc comment, of the most changed file first. */
  readonly documented: readonly Documented[];
}

interface Declared extends Source {
  readonly old: readonly Declaration[];
  readonly now: readonly Declaration[];
  readonly isPublic: boolean;
}

const PRIVATE_PATH =
  /(?:^|\/)(?:internal|stubs|testing|scripts?|tools|migrations|_[a-z]\w*|\.\w+)(?:\/|\.py$|(?:\.d)?\.ts$)/;

function lacking(own: readonly Declaration[], other: readonly Declaration[]): Declaration[] {
  const names = new Set(other.map(({ name }) => name));
  return own.filter(({ name }) => !names.has(name));
}

function lastName({ name }: Declaration): string {
  return name.split('.').at(-1) ?? name;
}

/** The new declaration that stands where an old one stood, and opens as it did but for the name. */
function successorOf(gone: Declaration, source: Declared): Declaration | undefined {
  return lacking(source.now, source.old).find((fresh) => {
    const renamed = (line = ''): string => line.replaceAll(lastName(gone), lastName(fresh));
    const isSame = ({ removed, added }: Hunk, at: number): boolean =>
      added[at] === fresh.opening &&
      [at, at + 1].every((index) => renamed(removed[index]) === (added[index] ?? ''));
    return source.hunks.some(
      (hunk) =>
        hunk.removed.length === hunk.added.length &&
        hunk.removed.some((line, at) => line === gone.opening && isSame(hunk, at)),
    );
  });
}

function livesOn(gone: Declaration, { hunks }: Declared): boolean {
  return hunks.some(({ added }) => codeWords(added.join(' ')).includes(lastName(gone)));
}

function newSignature(old: Declaration, source: Declared): Declaration | undefined {
  const namesakes = (all: readonly Declaration[]): Declaration[] =>
    all.filter(({ name, line }) => name === old.name && line > 0);
  const isIn = (all: readonly Declaration[], { signature }: Declaration): boolean =>
    namesakes(all).some((other) => other.signature === signature);
  if (old.signature === '' || isIn(source.now, old)) return undefined;
  // Among overloads, there is no telling which became which unless just one did.
  const [fresh, ...others] = namesakes(source.now).filter((one) => !isIn(source.old, one));
  const lost = namesakes(source.old).filter((one) => !isIn(source.now, one));
  return fresh?.signature && others.length === 0 && lost.length === 1 ? fresh : undefined;
}

/** Parameters without what callers cannot see: in some languages, their names. */
function shapeOf(parameters: string, path: string): string {
  const isByPlace = /\.(?:tsx?|rs)$/.test(path) && !parameters.includes('{');
  const seen = isByPlace ? parameters.replace(/\w+(?=\??: )/g, '') : parameters;
  // Go has two names for the empty interface.
  return seen.toLowerCase().replace(/\binterface(?:\{\}|$)/g, 'any');
}

/** `written` are the words of all that the change adds to code, if all of that was read. */
function changesIn(source: Declared, written: ReadonlySet<string> | undefined): SymbolChange[] {
  const gone = new Set(lacking(source.old, source.now));
  const passesOn = /^export \*|^from \S+ import \*|^pub use .*\*/m.test(source.after);
  const changes = source.old.flatMap((old): SymbolChange[] => {
    const { name, opening } = old;
    const symbol = { name, path: source.file.path, exported: old.exported && source.isPublic };
    if (!gone.has(old)) {
      const after = newSignature(old, source)?.parameters;
      const differs = after && shapeOf(after, symbol.path) !== shapeOf(old.parameters, symbol.path);
      return differs ? [{ ...symbol, kind: 'changed', before: old.parameters, after }] : [];
    }
    const after = successorOf(old, source)?.name;
    if (after && !livesOn(old, source))
      return [{ ...symbol, kind: 'renamed', before: name, after }];
    // A name that is still written may have moved, or live on as an alias.
    const isGone = written && !written.has(lastName(old)) && !passesOn;
    // The members of a deleted type go without saying.
    const isMember = source.after === '' && /^\s/.test(opening);
    return isGone && !isMember ? [{ ...symbol, kind: 'removed' }] : [];
  });
  return [...new Map(changes.map((change) => [change.name, change])).values()];
}

function documentedIn(source: Declared, known: ReadonlySet<string>): Documented[] {
  const { path } = source.file;
  const lines = source.after.split('\n');
  return lacking(source.now, source.old).flatMap((fresh) => {
    const { name, line, exported } = fresh;
    const sentence =
      line > 0 && !known.has(lastName(fresh)) ? docSentence(path, lines, line) : undefined;
    // A comment that was there before came with something else.
    const isNew = sentence && !source.before.includes(sentence.slice(0, 50));
    return isNew ? [{ name, path, exported: exported && source.isPublic, sentence }] : [];
  });
}

export function symbolsOf({ files, complete }: Sources): Symbols {
  const declared = files.map((source) => ({
    ...source,
    old: declarationsIn(source.file.path, source.before),
    now: declarationsIn(source.file.path, source.after),
    isPublic: !PRIVATE_PATH.test(source.file.path) && !/^package main$/m.test(source.before),
  }));
  const added = files.flatMap(({ hunks }) => hunks.flatMap((hunk) => hunk.added));
  const written = complete ? new Set(codeWords(added.join('\n'))) : undefined;
  const changes = declared.flatMap((source) => changesIn(source, written));
  // A name that the change also removes was there before, in another place or language.
  const removed = files.flatMap(({ hunks }) => hunks.flatMap((hunk) => hunk.removed));
  const known = new Set([
    ...codeWords(removed.join('\n')),
    ...changes.flatMap((change) => (change.kind === 'renamed' ? codeWords(change.after) : [])),
  ]);
  const documented = declared.flatMap((source) => documentedIn(source, known));
  const byName = groupBy(documented, ({ name }) => name);
  return { changes, documented: [...byName.values()].flatMap((same) => same.slice(0, 1)) };
}
