import { isAbsolute, join, resolve } from 'node:path';
import { pathInside } from '../../../support/inside.js';
import { memoize } from '../../../support/once.js';
import { isRegularFile } from '../disk.js';
import { diffs, spotlessDiffs } from './diffs.js';
import { FILE_LIST, FORMATS, type Problem, UNFORMATTED } from './formats.js';

/** Keeps every pattern quick on the one-line output of a minified file. */
const LONGEST_LINE = 600;
/** What turbo, pnpm and concurrently put before each line of a task. */
const TASK_PREFIX =
  /^(?:[@\w./-]+[: ](?:lint|format|fmt|check|spell|prettier|type|tsc|build|test)[\w:-]*: ?|\[(?:\d+|(?:lint|format|check)[\w:-]*) *\] )/;

interface Origin {
  /** The absolute path of the work tree. */
  readonly root: string;
  /** The folders, from the root, that a relative path may start in. The likeliest comes first. */
  readonly folders: readonly string[];
  /** Whether a formatter may have spoken, so that a bare path is a finding. */
  readonly listsFiles: boolean;
}

/** The path from the root of a file that a tool names, if it is a file of the work tree. */
function locate(printed: string, { root, folders }: Origin): string | undefined {
  const name = printed.replace(/^file:\/\/(?:\/(?=[A-Za-z]:))?/, '');
  for (const folder of isAbsolute(name) ? [''] : folders) {
    const path = pathInside(root, resolve(root, folder, name));
    if (!path || path.split('/').includes('node_modules')) continue;
    if (isRegularFile(join(root, path))) return path;
  }
  return undefined;
}

/** Make prints its own notes as `Makefile:5: text`. Of the tools, only codespell does the same. */
function isMakeSpeaking({ path, column, message }: Problem): boolean {
  return /(?:makefile[\w.]*|\.mk)$/i.test(path) && column === undefined && !message.includes('==>');
}

/**
 * The problems in a command's output. Every format is tried, since a script may run any tool;
 * a match counts only if it names a real file.
 */
export function parseProblems(output: string, origin: Origin): Problem[] {
  const lines = output
    .split('\n')
    .map((line) => line.slice(0, LONGEST_LINE).replace(TASK_PREFIX, ''));
  const pathOf = memoize((printed: string) => locate(printed, origin));
  const formats = [...FORMATS, diffs, spotlessDiffs, ...(origin.listsFiles ? [FILE_LIST] : [])];
  const found = new Map<string, Problem>();
  for (const format of formats) {
    const known = new Set([...found.values()].map(({ path }) => path));
    let previous = { id: '', repeats: 0 };
    for (const problem of format(lines)) {
      const path = pathOf(problem.path);
      if (!path || isMakeSpeaking(problem)) continue;
      // Without a line, only a formatter's verdict counts: ESLint says at line 0 that it ignored a file.
      const isNewlyUnformatted = problem.message === UNFORMATTED && !known.has(path);
      if (problem.line === undefined && !isNewlyUnformatted) continue;
      const { line, column, message } = problem;
      const id = `${path}:${line}:${column}:${message}`;
      // A tool that gives no column can only say twice that a line has a problem twice.
      const isAnother = id === previous.id && line !== undefined && column === undefined;
      previous = { id, repeats: isAnother ? previous.repeats + 1 : 0 };
      found.set(`${id}:${previous.repeats}`, { ...problem, path });
    }
  }
  const named = new Set(lines);
  // In ESLint's output a path is a heading, even when all that stands under it was dropped.
  return [...found.values()].filter(
    ({ line, path }) => line !== undefined || !named.has(join(origin.root, path)),
  );
}
