import type { Redactor } from '../../../core/context.js';
import type { Violation } from '../../../core/finding.js';
import { count } from '../../../support/words.js';
import type { Result } from '../exec/executor.js';
import { parseProblems } from '../output/parse.js';
import { fromRoot, missingTool, tailOf, timedOut } from '../output/run-failures.js';
import { endingOf, unrunSteps } from '../output/setup-faults.js';
import { commandOf, isDeclared } from '../plan/job.js';
import type { Fixer } from './fixers.js';

const MOST_LISTED = 20;

interface Run {
  /** The copy in which the fixer ran. */
  readonly root: string;
  readonly seconds: number;
  readonly redactor: Redactor;
}

/** What a fixer's last run says of the changed files, or why it did not get to say it. */
export async function leftovers(
  { name, group, job, paths }: Fixer,
  given: Result,
  { root, seconds, redactor }: Run,
): Promise<readonly Violation[]> {
  const { check } = job;
  if (given.code === 0) return [];
  if (given.missing) return (await missingTool(job, given.missing)).violations;
  const result = { ...given, output: given.output.replaceAll(`${root}/`, '') };
  if (result.cut) return timedOut(job, result, seconds, redactor).violations;
  const atMost = check.advisory || check.basis === 'customary' ? 'warning' : undefined;
  const all = parseProblems(given.output, {
    root,
    folders: [check.folder.path],
    listsFiles: false,
  });
  if (all.length === 0) {
    const again = `To see why, run: ${fromRoot(check.folder, commandOf(job))}`;
    return [
      {
        rule: 'run/failed',
        message: `${name} ${endingOf(result)}, and may have left some files unfixed.`,
        fix: [again, isDeclared(check) && unrunSteps(check)].filter(Boolean).join('\n'),
        detail: tailOf(result.output, redactor),
        atMost,
      },
    ];
  }
  const rule = `${group}/command` as const;
  const own = all.filter(({ path }) => paths.includes(path));
  const listed = own.slice(0, MOST_LISTED).map(
    ({ path, line, column, message, mild }): Violation => ({
      rule,
      message,
      fix: `Correct it by hand: ${name} has no fix for it.`,
      path,
      line,
      column,
      atMost: mild ? 'warning' : atMost,
    }),
  );
  if (own.length <= MOST_LISTED) return listed;
  const message = `${name} leaves ${count(own.length - MOST_LISTED, 'more problem')} in the changed files.`;
  return [...listed, { rule, message, fix: 'Correct those listed, and run this again.', atMost }];
}
