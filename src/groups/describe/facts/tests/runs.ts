import type { Change, ChangedFile } from '../../../../change/change.js';
import {
  isCi,
  isMachineWritten,
  isTest,
  isTestData,
  named,
} from '../../../../project/file-kinds.js';
import { Folder } from '../../../../project/folder.js';
import { UserError } from '../../../../support/errors.js';
import { groupBy } from '../../../../support/group-by.js';
import { type Source, textOf } from '../code/sources.js';
import { TEST_RUNNERS } from './runners/index.js';
import { argument, type TestRunner, type Way } from './runners/runner.js';
import { changesOwnTests } from './runners/rust.js';

/** Changed tests that one command runs. Without a command, the repository does not say how. */
export interface TestRun {
  readonly paths: readonly string[];
  readonly command?: string;
  /** Where to run it; `''` is the root. */
  readonly folder: string;
  /** The only operating system on which it runs them. */
  readonly system?: string;
}

interface Found {
  readonly path: string;
  readonly way: Way | undefined;
}

const HELPERS = named('mocks/ __mocks__/ snapshots/ __snapshots__/');
/** Past this many, a command runs a folder or the whole suite rather than name them. */
const MOST_TARGETS = 4;
const MOST_FILES = 300;

/** `undefined` if the file holds no test that is known as one. */
async function examine(
  change: Change,
  { path, previousPath }: ChangedFile,
  runner: TestRunner,
): Promise<Found | undefined> {
  if (isTestData(path) || HELPERS.test(path)) return undefined;
  const file = {
    path,
    folder: await (await Folder.root(change.after)).holding(path),
    text: await textOf(change.after, path),
    before: await textOf(change.before, previousPath ?? path),
  };
  if (!runner.holdsTests(file)) return undefined;
  const way = await runner.wayTo(file).catch((error: unknown) => {
    // Settings that cannot be read say nothing, and their own tool reports them.
    if (error instanceof UserError) return undefined;
    throw error;
  });
  return { path, way };
}

/** One line for files that share a command, or several where it takes only so many. */
function linesFor(way: Way, found: readonly Found[]): TestRun[] {
  const { folder, command, system, most = MOST_TARGETS } = way;
  const run = (line: string, files: readonly Found[]): TestRun => ({
    paths: files.map(({ path }) => path),
    folder: folder.path,
    command: line,
    ...(system && { system }),
  });
  const targets = [...new Set(found.flatMap((one) => one.way?.target ?? []))];
  if (targets.length === 0) return [run(command, found)];
  const naming = (some: readonly string[]): string =>
    `${command} ${way.naming?.(some) ?? some.map(argument).join(' ')}`;
  const isNamed = found.every((one) => one.way?.target !== undefined);
  if (isNamed && targets.length <= most) return [run(naming(targets), found)];
  const wider = way.wider ? way.wider(targets) : command;
  if (wider !== undefined) return [run(wider, found)];
  const batches = groupBy(found, (one) =>
    Math.floor(targets.indexOf(one.way?.target ?? '') / most),
  );
  return [...batches].map(([at, files]) =>
    run(naming(targets.slice(at * most, (at + 1) * most)), files),
  );
}

/** The tests that the change adds or edits, and how to run them. */
export async function testRuns(change: Change, sources: readonly Source[]): Promise<TestRun[]> {
  // By name alone: tests are often marked as vendored only to keep them out of language statistics.
  const files = change.files.filter(
    ({ path, status }) =>
      status !== 'deleted' && isTest(path) && !isCi(path) && !isMachineWritten(path),
  );
  const inline = sources
    .filter(
      ({ file, after, before }) => file.path.endsWith('.rs') && changesOwnTests(after, before),
    )
    .map(({ file }) => file);
  const all = [...files, ...inline];
  const known = all.flatMap((file) => {
    const runner = TEST_RUNNERS.find((one) => one.file.test(file.path));
    return runner ? { file, runner } : [];
  });
  const found: Found[] = [];
  for (const { file, runner } of known.slice(0, MOST_FILES)) {
    const test = await examine(change, file, runner);
    if (test) found.push(test);
  }
  const groups = groupBy(
    found,
    ({ way }) => way && `${way.folder.path}\0${way.command}\0${way.system}`,
  );
  const runs = [...groups.values()].flatMap((group) => {
    const way = group.find((one) => one.way?.target)?.way ?? group[0]?.way;
    return way ? linesFor(way, group) : { paths: group.map(({ path }) => path), folder: '' };
  });
  // Helpers and fixtures are worth a word only when no test itself changed.
  return runs.length > 0 || all.length === 0
    ? runs
    : [{ paths: all.map(({ path }) => path), folder: '' }];
}
