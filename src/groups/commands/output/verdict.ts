import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Change } from '../../../change/change.js';
import type { Redactor } from '../../../core/context.js';
import type { Violation } from '../../../core/finding.js';
import { isWithin } from '../../../project/folder.js';
import { decodeText } from '../../../support/decode.js';
import { inertText } from '../../../support/inert.js';
import { clip, count } from '../../../support/words.js';
import type { Executor, Result } from '../exec/executor.js';
import { groupsOf } from '../plan/coverage.js';
import { commandOf, isDeclared, type Job } from '../plan/job.js';
import { asOperand } from '../plan/tool-check.js';
import { launch } from '../stack.js';
import type { ChangedLines } from './changed-lines.js';
import { firstDifference } from './diffs.js';
import type { Problem } from './formats.js';
import { parseProblems } from './parse.js';
import { remedyFor } from './remedy.js';
import { missingProgram, missingTool, type Outcome, tailOf, timedOut } from './run-failures.js';
import { type RankedProblem, rankProblems } from './severity.js';

/** What the verdicts of one run share. */
export interface RunContext {
  readonly executor: Executor;
  readonly redactor: Redactor;
  readonly change: Change;
  changed(): Promise<ChangedLines>;
  /** The problem with its lines as they are numbered in the pull request's head. */
  atHead(problem: Problem): Promise<Problem>;
}

/** GitHub shows ten annotations of a level, and one is left for the count of the rest. */
const MOST_PROBLEMS = 9;
/** Each line that is looked up costs a start of the formatter. */
const MOST_LOOKUPS = 5;
/** How tools fail when their config ignores every file that they were given, or the whole build. */
const NOTHING_TO_CHECK =
  /^\s*(?:error: )?(?:No (?:target )?files found|.*build constraints exclude all Go files|Task '\w+' not found in root)/m;

function problemsIn(
  { check }: Job,
  { output }: Result,
  { executor, change }: RunContext,
): Problem[] {
  const packages = check.effects.uses.map(({ folder }) => folder);
  // Where several packages have a file of that name, a touched one is the likeliest to have failed.
  const touched = packages.filter((folder) =>
    change.files.some(({ path }) => isWithin(path, folder.path)),
  );
  // Cargo names files from the root of its workspace, wherever it runs.
  const folders = [...touched, ...packages, ...check.folder.lineage];
  // Gradle and Maven name them from the module.
  const modules = change.files.flatMap(
    ({ path }) => /^.+?(?=\/src\/.*\.(?:java|kt)$)/.exec(path) ?? [],
  );
  return parseProblems(output, {
    root: executor.root,
    folders: [...new Set([...folders.map(({ path }) => path), ...modules])],
    listsFiles: groupsOf(check).includes('format'),
  });
}

/** Asks a formatter that names no lines to print the file, and compares. */
async function withLine(
  { check }: Job,
  problem: Problem,
  { executor }: RunContext,
): Promise<Problem> {
  const use = check.effects.uses.findLast(
    ({ tool, folder }) => tool.print && isWithin(problem.path, folder.path),
  );
  // With options of its own, the script's verdict may not be the one that the bare tool gives.
  const hasOptions = use?.command.some(({ text }) =>
    /^--(?!check|write|cache|ignore|list|log|no-error)/.test(text),
  );
  if (!use?.tool.print || hasOptions) return problem;
  const command = await launch(use.tool.provider, use.tool.print, use.folder);
  const { code, output } = await executor.run(command, use.folder, [
    asOperand(use.folder, problem.path),
  ]);
  if (code !== 0) return problem;
  return {
    ...problem,
    line: firstDifference(decodeText(readFileSync(join(executor.root, problem.path))), output),
  };
}

async function withLines(
  job: Job,
  problems: readonly Problem[],
  run: RunContext,
): Promise<Problem[]> {
  const changed = await run.changed();
  const wanted = problems
    .filter(({ line, path }) => line === undefined && changed.has(path))
    .slice(0, MOST_LOOKUPS);
  const numbered: Problem[] = [];
  for (const problem of problems) {
    numbered.push(
      await run.atHead(wanted.includes(problem) ? await withLine(job, problem, run) : problem),
    );
  }
  return numbered;
}

async function located(
  job: Job,
  ranked: readonly RankedProblem[],
  run: RunContext,
): Promise<Violation[]> {
  const violations: Violation[] = [];
  for (const { problem, blocks } of ranked.slice(0, MOST_PROBLEMS)) {
    const { path, line, column, message } = problem;
    violations.push({
      rule: `${job.check.group}/command`,
      message: inertText(clip(run.redactor.redact(message), 300)),
      fix: await remedyFor(job, path),
      path,
      line,
      column,
      atMost: blocks ? undefined : 'warning',
    });
  }
  const rest = ranked.slice(MOST_PROBLEMS);
  if (rest.length === 0) return violations;
  const message = `${commandOf(job, 3)} reports ${count(rest.length, 'more problem')}.`;
  const atMost = rest.some(({ blocks }) => blocks) ? undefined : 'warning';
  return [
    ...violations,
    { rule: `${job.check.group}/command`, message, fix: await remedyFor(job), atMost },
  ];
}

/** A failure that no problem in the output accounts for. */
async function unexplained(
  job: Job,
  { code, output }: Result,
  { redactor }: RunContext,
): Promise<Violation> {
  return {
    rule: `${job.check.group}/command`,
    message: `${commandOf(job, 3)} ${code === undefined ? 'was ended by a signal' : `failed with exit code ${code}`}.`,
    fix: await remedyFor(job),
    detail: tailOf(output, redactor),
    atMost: job.check.basis === 'customary' ? 'warning' : undefined,
  };
}

export async function verdictOn(job: Job, result: Result, run: RunContext): Promise<Outcome> {
  if (result.cut === 'cancelled')
    return { violations: [], skipped: 'Another command failed, and stacks.fail-fast is on.' };
  if (result.cut === 'timeout') return timedOut(job, result, run.executor.seconds, run.redactor);
  const { basis } = job.check;
  const failed = result.code !== 0;
  const problems = problemsIn(job, result, run);
  const missing = failed && problems.length === 0 ? missingProgram(result) : undefined;
  if (missing) return missingTool(job, missing);
  if (
    !isDeclared(job.check) &&
    problems.length === 0 &&
    NOTHING_TO_CHECK.test(result.output.slice(-2000))
  ) {
    return { violations: [], skipped: 'Its settings leave out the changed files.' };
  }

  const ranked =
    problems.length > 0
      ? rankProblems(job.check, await withLines(job, problems, run), failed, await run.changed())
      : [];
  const violations = await located(job, ranked, run);
  const isExplained = isDeclared(job.check)
    ? ranked.some(({ blocks }) => blocks)
    : problems.length > 0;
  if (!failed || isExplained) return { violations };
  return {
    violations: [await unexplained(job, result, run), ...violations],
    skipped: basis === 'customary' ? 'It could not run here.' : undefined,
  };
}
