// What .gitattributes files tell GitHub's Linguist, by the rules of gitattributes(5).
// `git check-attr` reads a commit's attributes only since git 2.40.

import { unescaped } from '../change/patch/header.js';
import { readIfSmall, type Tree } from '../change/tree.js';
import { withinTimeLimit } from '../support/pattern.js';
import { below, Folder } from './folder.js';

/** A kind is `undefined` where no line decides it. */
type Marks = Record<'generated' | 'vendored' | 'documentation', boolean | undefined>;
type Macros = ReadonlyMap<string, readonly string[]>;

interface Line {
  readonly pattern: string;
  /** As written: `name`, `-name`, `!name` or `name=value`. */
  readonly states: readonly string[];
}

const FILE = '.gitattributes';
const MACRO = '[attr]';
const LINE = /^[ \t]*(?:"((?:[^"\\]|\\.)*)"|([^ \t#][^ \t]*))(.*)/;
const STATE = /^[-!]?([\w.][\w.-]*)(?:=|$)/;
const LINGUIST = /^linguist-(?:generated|vendored|documentation)$/;
/** Git's patterns have no braces, groups or `..`. */
const GLOB = { dot: true, nobrace: true, noext: true, nocomment: true, optimizationLevel: 0 };

const nameOf = (state: string): string => STATE.exec(state)?.[1] ?? '';
/** Git matches bytes, not characters. */
const bytesOf = (text: string): string => Buffer.from(text).toString('latin1');

async function linesIn(folder: Folder): Promise<Line[]> {
  const text = folder.has(FILE) ? await readIfSmall(folder.tree, folder.pathOf(FILE)) : '';
  return bytesOf(text ?? '')
    .split('\n')
    .flatMap((line) => {
      const [, quoted = '', pattern = unescaped(quoted), rest = ''] = LINE.exec(line) ?? [];
      const states = rest.match(/[^ \t]+/g) ?? [];
      // Git drops a line that has a bad name, and one whose pattern is negative or for folders.
      return states.every(nameOf) && !/^!|\/$/.test(pattern) ? [{ pattern, states }] : [];
    });
}

/** Only the root's file may define macros. Those of a file that never names Linguist do not matter. */
async function macrosIn(root: Folder): Promise<Macros> {
  const lines = await linesIn(root);
  if (!lines.some(({ states }) => states.map(nameOf).some((name) => LINGUIST.test(name))))
    return new Map();
  const macros = lines.filter(({ pattern }) => pattern.startsWith(MACRO));
  return new Map(macros.map(({ pattern, states }) => [pattern.slice(MACRO.length), states]));
}

/** Gives the states that a folder's file sets for a path, in the order of its lines. */
async function matcherOf(folder: Folder, macros: Macros): Promise<(path: string) => string[]> {
  const lines = (await linesIn(folder)).filter(
    ({ pattern, states }) =>
      !pattern.startsWith(MACRO) &&
      states.map(nameOf).some((name) => LINGUIST.test(name) || macros.has(name)),
  );
  if (lines.length === 0) return () => [];
  const { Minimatch } = await import('minimatch');
  const rules = lines.map(({ pattern, states }) => {
    const anchored = pattern.includes('/') ? pattern.replace(/^\/?/, '/') : `/**/${pattern}`;
    return { glob: new Minimatch(anchored.replace(/\*{3,}/g, '**'), GLOB), states };
  });
  return (path) => {
    const inside = bytesOf(`/${below(folder, path)}`);
    return withinTimeLimit(`A pattern in ${folder.pathOf(FILE)}`, () =>
      rules.flatMap(({ glob, states }) => (glob.match(inside) ? states : [])),
    );
  };
}

/** The last word on each name wins, and a macro that is set stands for its own states. */
function settle(
  states: readonly string[],
  macros: Macros,
  settled = new Map<string, string>(),
): Map<string, string> {
  for (const state of states.toReversed()) {
    if (settled.has(nameOf(state))) continue;
    settle(macros.get(state) ?? [], macros, settled.set(nameOf(state), state));
  }
  return settled;
}

/** The file itself need not be in the tree. */
export async function linguistMarks(tree: Tree, path: string): Promise<Marks> {
  const root = await Folder.root(tree);
  const macros = await root.remember(macrosIn, () => macrosIn(root));
  let states: string[] = [];
  for (const folder of (await root.holding(path)).lineage) {
    const statesOf = await folder.remember(matcherOf, () => matcherOf(folder, macros));
    states = [...statesOf(path), ...states];
  }
  const settled = settle(states, macros);
  const [generated, vendored, documentation] = ['generated', 'vendored', 'documentation']
    .map((kind) => settled.get(`linguist-${kind}`) ?? '!')
    .map((state) => (state.startsWith('!') ? undefined : !/^-|=false$/.test(state)));
  return { generated, vendored, documentation };
}
