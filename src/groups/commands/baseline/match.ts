import { groupBy } from '../../../support/group-by.js';
import { type Problem, UNFORMATTED } from '../output/formats.js';
import { type Hunk, hunkOver, originOf } from './line-map.js';

/** One file on the base and on the change. Messages are already in a form that can be compared. */
export interface Versions {
  readonly hunks: readonly Hunk[];
  readonly before: readonly string[];
  readonly after: readonly string[];
}

/** A problem, and its message without what differs from run to run. */
export interface Worded {
  readonly problem: Problem;
  readonly wording: string;
}

/** In a wording, every number that stands alone has become 0. */
const MEASURE = /\b0\b/;

function textAt(lines: readonly string[], line = 0): string {
  return (lines[line - 1] ?? '').replace(/\s+/g, '');
}

/** Whether each problem of the base accounts for one of the change's, by ever looser signs. */
function newLints(now: readonly Worded[], old: readonly Worded[], file: Versions): Problem[] {
  const { hunks, before, after } = file;
  const place = (origin: number | Hunk): string =>
    typeof origin === 'number' ? `${origin}` : `hunk ${origin.now}`;
  type Sign = (problem: Problem) => string;
  const here: Sign = ({ line = 0 }) => place(originOf(line, hunks));
  const there: Sign = ({ line = 0 }) => place(hunkOver(line, hunks) ?? line);
  const signs: [Sign, Sign][] = [
    // On a line that stayed, or on the same line in a rewritten stretch.
    [(one) => here(one) + textAt(after, one.line), (one) => there(one) + textAt(before, one.line)],
    // The line was moved.
    [({ line }) => textAt(after, line), ({ line }) => textAt(before, line)],
    // The line was edited, and the problem left as it was.
    [here, there],
  ];
  let [left, spare] = [now, old];
  for (const [ofNow, ofOld] of signs) {
    const pool = groupBy(spare, ({ problem, wording }) => `${wording}\n${ofOld(problem)}`);
    left = left.filter(({ problem, wording }) => !pool.get(`${wording}\n${ofNow(problem)}`)?.pop());
    spare = [...pool.values()].flat();
  }
  const isOnly = (one: Worded, all: readonly Worded[]): boolean =>
    !all.some((other) => other !== one && other.wording === one.wording);
  // A measure of the whole file, such as its length, is reported wherever the limit now falls.
  const measures = spare.filter(
    (one) =>
      MEASURE.test(one.wording) && !hunkOver(one.problem.line ?? 0, hunks) && isOnly(one, old),
  );
  const isOldMeasure = (one: Worded): boolean =>
    measures.some(({ wording }) => wording === one.wording) && isOnly(one, now);
  return left.flatMap((one) => (isOldMeasure(one) ? [] : [one.problem]));
}

function linesOf({ line, lastLine = line }: Problem): number[] {
  if (line === undefined || lastLine === undefined) return [];
  return Array.from({ length: lastLine - line + 1 }, (_, index) => line + index);
}

/**
 * A formatter's stretches grow, shrink and join as a file is edited, so they are compared line by
 * line: one is old if the formatter objected to each of its lines before.
 */
function newStretches(now: readonly Problem[], old: readonly Problem[], file: Versions): Problem[] {
  const { hunks, before, after } = file;
  if (old.length === 0) return [...now];
  const isVague = old.some(({ diff }) => !diff);
  const faulted = new Set(old.flatMap(linesOf));
  const moved = groupBy(
    [...faulted].filter((line) => hunkOver(line, hunks)),
    (line) => textAt(before, line),
  );
  const isOld = (line: number, { diff = [] }: Problem): boolean => {
    const origin = originOf(line, hunks);
    if (typeof origin === 'number') return isVague || faulted.has(origin);
    if (moved.get(textAt(after, line))?.pop()) return true;
    // Where a line is only to be inserted, the one that follows it is not at fault.
    const onlyInserts = diff.length > 0 && !diff.some((text) => text.startsWith('-'));
    return onlyInserts && faulted.has(origin.old);
  };
  return now.flatMap((problem) => {
    const first = linesOf(problem).find((line) => !isOld(line, problem));
    return first === undefined ? [] : [problem];
  });
}

/** Those of a file's problems that the base does not have. Each old one excuses only one. */
export function newProblems(
  now: readonly Worded[],
  old: readonly Worded[],
  file: Versions,
): Problem[] {
  const isFormat = ({ problem }: Worded): boolean => problem.message === UNFORMATTED;
  const stretches = (all: readonly Worded[]): Problem[] =>
    all.filter(isFormat).map(({ problem }) => problem);
  const lints = (all: readonly Worded[]): Worded[] => all.filter((one) => !isFormat(one));
  return [
    ...newLints(lints(now), lints(old), file),
    ...newStretches(stretches(now), stretches(old), file),
  ];
}
