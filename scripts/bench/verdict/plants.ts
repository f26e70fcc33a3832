import { LANGUAGES, type LanguageName } from './languages.js';

export const PLANT_KINDS = ['lint', 'format'] as const;
export type PlantKind = (typeof PLANT_KINDS)[number];

/** A file with one faulty line. */
export interface Plant {
  readonly path: string;
  /** From 1. */
  readonly line: number;
  readonly content: string;
}

type Edit = Omit<Plant, 'path'>;

/** The first ` = ` or ` := ` of a line that is not a comment and has no string before it. */
const ASSIGNMENT = /^(\s*\w[\w.,:<>[\] ]*) (:?= \S)/;

function endOf(text: string): string {
  return text.includes('\r\n') ? '\r\n' : '\n';
}

function lintEdits(language: LanguageName, text: string): Edit[] {
  const { mistakes, place } = LANGUAGES[language];
  const lines = text.trimEnd().split(endOf(text));
  const at =
    place === 'imports'
      ? lines.findLastIndex((line) => /^(?:import|package) /.test(line)) + 1
      : lines.length;
  const gap = Array<string>(place === 'imports' ? 0 : place).fill('');
  // In a file without semicolons, one would be a format error too.
  const hasSemicolons = lines.some((line) => line.endsWith(';'));
  return mistakes.map((mistake) => {
    const planted = hasSemicolons ? mistake : mistake.replace(/;$/, '');
    const content = [...lines.toSpliced(at, 0, ...gap, planted), ''].join(endOf(text));
    return { line: at + gap.length + 1, content };
  });
}

/** Two more spaces before an `=`. Several lines are offered, since one may lie inside a string. */
function formatEdits(text: string): Edit[] {
  const lines = text.split('\n');
  const found = lines.flatMap((line, index) => (ASSIGNMENT.test(line) ? [index] : []));
  const offered = new Set([found[Math.floor(found.length / 2)], found.at(-1), found[0]]);
  return [...offered]
    .filter((index) => index !== undefined)
    .map((index) => ({
      line: index + 1,
      content: lines.with(index, (lines[index] ?? '').replace(ASSIGNMENT, '$1   $2')).join('\n'),
    }));
}

/** The ways to plant one kind of error in a file, in the order in which they are tried. */
export function plantsIn(
  path: string,
  text: string,
  language: LanguageName,
  kind: PlantKind,
): Plant[] {
  const edits = kind === 'lint' ? lintEdits(language, text) : formatEdits(text);
  return edits.map((edit) => ({ path, ...edit }));
}
