// With `core.autocrlf`, as on Windows runners, git writes CRLF where the commit has LF. Tools then
// fault what the author never wrote, on the base as well, which also hides what is new.

import type { Change } from '../../../change/change.js';
import type { Git } from '../../../change/git.js';
import type { Violation } from '../../../core/finding.js';
import { wordList } from '../../../support/word-list.js';
import { listOf } from '../../../support/words.js';
import { observe } from '../baseline/observe.js';
import { withDiffs } from '../output/format-diff.js';
import { faultsOf, isUnexplained, type Reading } from '../output/reading.js';
import type { Outcome } from '../output/run-failures.js';
import { type RunContext, verdictOn } from '../output/verdict.js';
import { commandOf, type Job } from '../plan/job.js';
import type { Executor } from './executor.js';
import { runAsPlain } from './plain-run.js';
import { nameOf, type Site } from './site.js';

/** Enough to tell, and few enough for one command line. */
const MOST_ASKED = 40;
/** Where the attributes ask for CRLF, every checkout has it. */
const CONVERTED = /^i\/lf +w\/crlf +attr\/(?![^\t]*eol=crlf)[^\t]*\t(.+)$/s;

/** Some of the files behind a failed lint or format check whose line endings git has changed. */
async function convertedFiles(reading: Reading, git: Git, { files }: Change): Promise<string[]> {
  if (!['lint', 'format'].includes(reading.job.check.group)) return [];
  const suspects = isUnexplained(reading) ? files : faultsOf(reading);
  const paths = [...new Set(suspects.map(({ path }) => path))].slice(0, MOST_ASKED);
  if (paths.length === 0) return [];
  const listing = await git.maybe([
    ...wordList('--literal-pathspecs -c core.fsmonitor=false ls-files -z --eol --'),
    ...paths,
  ]);
  return (listing ?? '').split('\0').flatMap((entry) => CONVERTED.exec(entry)?.[1] ?? []);
}

interface Side {
  readonly reading: Reading;
  readonly executor: Executor;
}

function filesFaulted({ reading }: Side): Set<string> {
  return new Set(faultsOf(reading).map(({ path }) => path));
}

/** Problems are no measure: to a formatter, a whole file of wrong endings is one. */
async function linesFaulted(side: Side, git: Git): Promise<number> {
  const faults = faultsOf(await withDiffs(side.reading, filesFaulted(side), side.executor, git));
  return faults.reduce((sum, { diff }) => sum + (diff?.length ?? 1), 0);
}

/** A tool that is set to want CRLF has more to say of the committed files than of the converted ones. */
async function isFairer(committed: Side, converted: Side, git: Git): Promise<boolean> {
  if (isUnexplained(committed.reading)) return false;
  const [own, other] = [filesFaulted(committed).size, filesFaulted(converted).size];
  if (own !== other || own === 0) return own < other || isUnexplained(converted.reading);
  return (await linesFaulted(committed, git)) < (await linesFaulted(converted, git));
}

function mayBeLineEndings(job: Job, paths: readonly string[]): Violation {
  return {
    rule: 'run/setup',
    atMost: 'warning',
    message: `${commandOf(job, 3)} may fail only because git's core.autocrlf has given CRLF to files that are committed with LF: ${listOf(paths, 3)}.`,
    fix: 'Add `* text=auto eol=lf` to .gitattributes, or set core.autocrlf to false before the checkout.',
  };
}

/** A copy of the checkout with the committed line endings. */
export interface Unconverted {
  readonly site: Site;
  progress(message: string): void;
  /** The verdict there, against a base that has them too. */
  outcomeOf(job: Job): Promise<Outcome>;
}

async function readIn(
  { site, progress }: Unconverted,
  job: Job,
  change: Change,
): Promise<Side | undefined> {
  const executor = site.executorFor(job);
  progress(`Running ${nameOf(job)} again, in a copy with the committed line endings`);
  await site.prepare(job);
  const ran = await runAsPlain(job, executor);
  return ran && { reading: await observe(ran.job, ran.result, executor, change), executor };
}

/** The verdict on a run, or on a second one if line endings may be why the first failed. */
export async function verdictAsCommitted(
  planned: Job,
  reading: Reading,
  run: RunContext,
  unconverted: () => Promise<Unconverted | undefined>,
): Promise<Outcome> {
  const { git, change, executor } = run;
  const converted = await convertedFiles(reading, git, change);
  if (converted.length === 0) return verdictOn(reading, run);
  const copy = await unconverted();
  const again = copy && (await readIn(copy, planned, change));
  if (copy && again && (await isFairer(again, { reading, executor }, git)))
    return again.reading.problems.length > 0 ? copy.outcomeOf(planned) : { violations: [] };
  const outcome = await verdictOn(reading, run);
  if (again && !isUnexplained(again.reading)) return outcome;
  return {
    ...outcome,
    violations: [...outcome.violations, mayBeLineEndings(reading.job, converted)],
  };
}
