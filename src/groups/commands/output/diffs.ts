import { type Format, type Problem, UNFORMATTED } from './formats.js';

/** gofmt names the old side `a.go.orig`, and Black puts a time after the name. */
const OLD_FILE = /^--- (?:a\/)?(.+?)(?:\.orig)?(?:\t.*)?$/;
const HUNK = /^@@ -(\d+)/;
const RUSTFMT_HUNK = /^Diff in (?:\\\\\?\\)?(.+?)(?::| at line )(\d+):$/;

/** The lines of the hunk that starts at `lines[from]`. Some tools trim an empty line of context. */
function hunkAt(lines: readonly string[], from: number): string[] {
  let end = from;
  while (end < lines.length && /^(?:[ +\\-]|$)/.test(lines[end] ?? '') && !startsFile(lines, end))
    end++;
  return lines.slice(from, end).map((line) => line || ' ');
}

/** One problem for each run of lines that a hunk would replace. */
function hunkProblems(path: string, start: number, hunk: readonly string[]): Problem[] {
  const runs: { line: number; lastLine: number; diff: string[] }[] = [];
  let line = start;
  let run: (typeof runs)[number] | undefined;
  for (const [at, text] of hunk.entries()) {
    const mark = text.charAt(0);
    if (mark !== ' ' && !run) {
      // Lines that are only to be inserted make no sense without their neighbours.
      run = { line, lastLine: line, diff: hunk.slice(Math.max(at - 1, 0), at) };
      runs.push(run);
    }
    run?.diff.push(text);
    if (mark === ' ') run = undefined;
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
    return start ? hunkProblems(file, Math.max(Number(start), 1), hunkAt(lines, at + 1)) : [];
  });
};

/** Spotless indents each diff under the file's name. When it has no room left, it only names files. */
export const spotlessDiffs: Format = (lines) => {
  const bare = lines.map((line) => line.replace(/^\[ERROR\]/, ''));
  let path = '';
  const rest = bare.findIndex((line) => /Violations also present in:?$/.test(line));
  const named = (rest < 0 ? [] : bare.slice(rest + 1, rest + 51)).map((line) => ({
    path: line.trim(),
    message: UNFORMATTED,
  }));
  const shown = bare.flatMap((text, at) => {
    const [, indent, start] = /^( {8,})@@ -(\d+)/.exec(text) ?? [];
    if (!indent) return [];
    const above = bare[at - 1] ?? '';
    if (!above.startsWith(indent)) path = above.trim();
    // A hunk is cut short after 50 lines.
    const hunk = bare
      .slice(at + 1, at + 51)
      .map((line) => (line.startsWith(indent) ? line.slice(indent.length) : 'end'));
    return hunkProblems(path, Math.max(Number(start), 1), hunkAt(hunk, 0));
  });
  return [...shown, ...named];
};
