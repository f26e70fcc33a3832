import type { Redactor } from '../../../core/context.js';
import type { Violation } from '../../../core/finding.js';
import { inertText } from '../../../support/inert.js';
import { clip, count, listOf } from '../../../support/words.js';
import { commandOf, type Job } from '../plan/job.js';
import type { ChangedLines } from './changed-lines.js';
import type { Problem } from './formats.js';
import type { Reading } from './reading.js';
import { againCommand, countedAsFixable, fixCommand, isFixable, remedyFor } from './remedy.js';
import { tailOf } from './run-failures.js';
import { endingOf, setupRemedy, unrunSteps } from './setup-faults.js';
import type { RankedProblem } from './severity.js';

/** GitHub shows ten annotations of a level, and one is left for the count of the rest. */
export const MOST_PROBLEMS = 9;
/** Of the removed lines in a diff, and of the added ones. */
const MOST_DIFF_LINES = 6;

/** A diff cut to a few lines of each side. It is redacted first, so that no cut falls inside a secret. */
function shortDiff(diff: readonly string[], redactor: Redactor): string {
  const seen = new Map<string, number>();
  const lines = redactor
    .redact(diff.join('\n'))
    .split('\n')
    .flatMap((line) => {
      const mark = line.charAt(0);
      const turn = (seen.get(mark) ?? 0) + 1;
      seen.set(mark, turn);
      if (turn > MOST_DIFF_LINES) return turn === MOST_DIFF_LINES + 1 ? [`${mark}…`] : [];
      // White space at the end of a line may be the whole difference.
      const kept = line.trimEnd().length || 1;
      const end = mark === ' ' ? '' : '·'.repeat(Math.max(line.length - kept, 0));
      return [clip(line.slice(0, kept) + end, 200)];
    });
  return inertText(lines.join('\n').replace(/^ \n|\n $/g, ''));
}

/** Where a tool only counts what it can mend, no single finding may promise that it is among them. */
async function someAreFixable(reading: Reading, problem: Problem): Promise<string | undefined> {
  const amount = countedAsFixable(reading);
  if (amount === 0 || isFixable(problem, reading)) return undefined;
  const fix = await fixCommand(reading.job, []);
  return (
    fix && `The tool can mend ${amount} of its ${reading.problems.length} problems, with: ${fix}`
  );
}

export async function located(
  reading: Reading,
  ranked: readonly RankedProblem[],
  changed: ChangedLines,
  redactor: Redactor,
): Promise<Violation[]> {
  const { job } = reading;
  const rule = `${job.check.group}/command` as const;
  const violations: Violation[] = [];
  for (const { problem, blocks } of ranked.slice(0, MOST_PROBLEMS)) {
    const { path, line, column, message, diff } = problem;
    const fix = [
      await remedyFor(reading, [problem], changed),
      violations.length === 0 && (await someAreFixable(reading, problem)),
      blocks && !changed.has(path) && unrunSteps(job.check),
    ];
    violations.push({
      rule,
      message: inertText(clip(redactor.redact(message), 300)),
      fix: fix.filter(Boolean).join('\n'),
      path,
      line,
      column,
      detail: diff && shortDiff(diff, redactor),
      atMost: blocks ? undefined : 'warning',
    });
  }
  const rest = ranked.slice(MOST_PROBLEMS);
  if (rest.length === 0) return violations;
  const message = `${commandOf(job, 3)} reports ${count(rest.length, 'more problem')}.`;
  const atMost = rest.some(({ blocks }) => blocks) ? undefined : 'warning';
  const problems = rest.map(({ problem }) => problem);
  return [
    ...violations,
    { rule, message, fix: await remedyFor(reading, problems, changed), atMost },
  ];
}

/** A failure that no problem in the output accounts for. `more` is a sentence about the base. */
export async function unexplained(
  reading: Reading,
  redactor: Redactor,
  more = '',
): Promise<Violation> {
  const { job, result } = reading;
  const fix = [await remedyFor(reading, [], new Set()), !more && unrunSteps(job.check)];
  return {
    rule: `${job.check.group}/command`,
    message: `${commandOf(job, 3)} ${endingOf(result)}. ${more}`.trimEnd(),
    fix: fix.filter(Boolean).join('\n'),
    detail: tailOf(result.output, redactor),
  };
}

/** `novel` is the output that only the change has. */
export function failsOnBothSides(
  { job, result }: Reading,
  novel: readonly string[],
  redactor: Redactor,
): Violation {
  const own = tailOf(novel.slice(0, 5).join('\n'), redactor);
  const tail = tailOf(result.output, redactor);
  return {
    rule: 'run/setup',
    message: `${commandOf(job, 3)} ${endingOf(result)}, and fails on the base too, without naming a problem in a file.`,
    fix: setupRemedy(job.check),
    detail: own && own !== tail ? `${tail}\n\nOf that, the base does not print:\n${own}` : tail,
    atMost: job.check.basis === 'customary' ? 'warning' : undefined,
  };
}

export function oldProblems(job: Job, old: readonly Problem[]): Violation {
  const paths = [...new Set(old.map(({ path }) => path))];
  const fix = `This change need not mend ${old.length === 1 ? 'it' : 'them'}. For the list, run: ${againCommand(job)}`;
  return {
    rule: 'run/old-problems',
    message: `${commandOf(job, 3)} reports ${count(old.length, 'problem')} that the base has too, in ${listOf(paths, 3)}.`,
    fix: [fix, unrunSteps(job.check)].filter(Boolean).join('\n'),
    atMost: 'warning',
  };
}

export function notCompared(job: Job, why: string): Violation {
  return {
    rule: 'run/old-problems',
    message: `Some of what ${commandOf(job, 3)} reports may be older than this change. It was not compared with the base: ${why}.`,
    fix: `To see, run this on the base: ${againCommand(job)}`,
    atMost: 'warning',
  };
}

export function leftUnchecked(job: Job, unchecked: readonly string[]): Violation {
  return {
    rule: 'run/setup',
    message: `${commandOf(job, 3)} stops at problems that are older than this change, so this was not checked: ${listOf(unchecked, 4)}.`,
    fix: `For a maintainer: mend the old problems on the base. For the list, run: ${againCommand(job)}`,
    atMost: 'warning',
  };
}
