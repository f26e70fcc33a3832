import { type Format, type Problem, UNFORMATTED } from './formats.js';

/** gofmt names the old side `a.go.orig`, and Black puts a time after the name. */
const OLD_FILE = /^--- (?:a\/)?(.+?)(?:\.orig)?(?:\t.*)?$/;
const HUNK = /^@@ -(\d+)/;
const RUSTFMT_HUNK = /^Diff in (?:\\\\\?\\)?(.+?)(?::| at line )(\d+):$/;

/** One problem for each run of lines that the hunk starting at `lines[from]` would replace. */
function hunkProblems(
  path: string,
  start: number,
  lines: readonly string[],
  from: number,
): Problem[] {
  const runs: { line: number; lastLine: number }[] = [];
  let line = start;
  let run: (typeof runs)[number] | undefined;
  for (let at = from; at < lines.length && !startsFile(lines, at); at++) {
    const mark = lines[at]?.[0] ?? ' ';
    if (!' +-\\'.includes(mark)) break;
    if (mark === ' ') {
      run = undefined;
    } else if (!run) {
      run = { line, lastLine: line };
      runs.push(run);
    }
    if (run && mark === '-') run.lastLine = line;
    if (mark === ' ' || mark === '-') line++;
  }
  return runs.map((range) => ({ path, ...range, message: UNFORMATTED }));
}

function startsFile(lines: readonly string[], at: number): boolean {
  return Boolean(lines[at]?.startsWith('--- ') && lines[at + 1]?.startsWith('+++ '));
}

/** Unified diffs, and rustfmt's own kind. */
export const diffs: Format = (lines) => {
  let path = '';
  return lines.flatMap((text, at) => {
    if (startsFile(lines, at)) path = OLD_FILE.exec(text)?.[1] ?? '';
    const [, file = path, start = HUNK.exec(text)?.[1]] = RUSTFMT_HUNK.exec(text) ?? [];
    return start ? hunkProblems(file, Math.max(Number(start), 1), lines, at + 1) : [];
  });
};

/** Spotless indents each diff under the file's name. */
export const spotlessDiffs: Format = (lines) => {
  const bare = lines.map((line) => line.replace(/^\[ERROR\]/, ''));
  let path = '';
  return bare.flatMap((text, at) => {
    const [, indent, start] = /^( {8,})@@ -(\d+)/.exec(text) ?? [];
    if (!indent) return [];
    const above = bare[at - 1] ?? '';
    if (!above.startsWith(indent)) path = above.trim();
    // A hunk is cut short after 50 lines.
    const hunk = bare
      .slice(at + 1, at + 51)
      .map((line) => (line.startsWith(indent) ? line.slice(indent.length) : 'end'));
    return hunkProblems(path, Math.max(Number(start), 1), hunk, 0);
  });
};

/** The first line of a file that differs from how a formatter prints it. */
export function firstDifference(actual: string, formatted: string): number | undefined {
  const wanted = formatted.split('\n');
  const lines = actual.split('\n');
  const index = lines.findIndex((line, at) => line !== wanted[at]);
  if (index >= 0) return index + 1;
  return wanted.length > lines.length ? lines.length : undefined;
}
