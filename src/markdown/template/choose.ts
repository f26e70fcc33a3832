// Which template a body should start from, and which one it did.

import { piecesOf } from '../../support/text.js';
import { nodesOf, type Range } from '../structure.js';
import { fileName, type Template } from './find.js';
import { plainWords } from './meaning.js';
import { anyPhrase } from './phrases.js';

/** Words in the name of the template for a type of change. */
const NAMES: Readonly<Record<string, string>> = {
  feat: 'feat, feature(s), enhancement(s)',
  fix: 'fix(es), bugfix(es), hotfix(es), bug(s)',
  hotfix: 'hotfix, bugfix, fix, bug',
  docs: 'doc(s), documentation',
  perf: 'perf, performance',
  refactor: 'refactor(ing)',
  test: 'test(s), testing',
  build: 'build, deps, dependency, dependencies, maintenance',
  ci: 'ci, maintenance',
  chore: 'chore(s), maintenance',
  release: 'release',
  revert: 'revert',
};
const GENERAL = `default, general, generic, standard, custom, other, misc, ^pr$, ^pr template$,
  ^pull request$, ^pull request template$`;

/** GitHub's default, unless it only links to the others: then the one named after the type. */
export function chooseTemplate(
  found: readonly Template[],
  type: string | undefined,
): Template | undefined {
  const inFolder = found.filter(({ path }) => /pull_request_template\//i.test(path));
  const standard = found.find((template) => !inFolder.includes(template));
  const isMenu =
    standard &&
    inFolder.length > 0 &&
    /[?&]template=/.test(standard.text) &&
    !/\[ \]/.test(standard.text) &&
    nodesOf(standard.text).filter(({ kind }) => kind === 'heading').length < 2;
  if (standard && !isMenu) return standard;
  const named = (words: string | undefined): Template | undefined =>
    words === undefined
      ? undefined
      : inFolder.find(({ path, text }) => {
          const label = `${fileName(path)} ${/^name:(.*)/m.exec(text)?.[1] ?? ''}`;
          return new RegExp(anyPhrase(words)).test(plainWords(label));
        });
  const forType = type !== undefined && Object.hasOwn(NAMES, type) ? NAMES[type] : undefined;
  return named(forType) ?? named(GENERAL) ?? (inFolder.length === 1 ? inFolder[0] : undefined);
}

/** The template that a body started from, which tells its lines from the author's. */
export interface Origin {
  readonly text: string;
  /** The block stands in the body as it does in the template. */
  has(block: Range): boolean;
}

function linesOf(text: string): string[] {
  return piecesOf(text, '\n').map((line) => line.replace(/\[x\]/i, '[ ]'));
}

/** Authors delete comments and whole sections, so a few surviving lines are enough. */
const ENOUGH_LINES = 3;

/** The template with the most lines in the body, if that is more than chance. */
export function originOf(body: string, templates: readonly string[]): Origin | undefined {
  const present = new Set(linesOf(body));
  const [best] = templates
    .map((text) => {
      const lines = new Set(linesOf(text));
      return { text, lines, shared: [...lines].filter((line) => present.has(line)).length };
    })
    .filter(({ lines, shared }) => shared > 0 && shared >= Math.min(ENOUGH_LINES, lines.size / 2))
    .sort((a, b) => b.shared - a.shared || a.lines.size - b.lines.size);
  if (!best) return undefined;
  return {
    text: best.text,
    has: ({ start, end }) => linesOf(body.slice(start, end)).every((line) => best.lines.has(line)),
  };
}
