import { posix } from 'node:path';
import type { Change } from '../../../change/change.js';
import type { Tree } from '../../../change/tree.js';
import { isMachineWritten, isTest } from '../../../support/paths.js';
import type { Source } from '../code/sources.js';
import { folderWith, groupBy, isCode, textOf } from '../files.js';
import { RUNNERS, type Runner } from './runners.js';

/** Changed tests that one command runs. Without a command, the repository does not say how. */
export interface TestRun {
  readonly paths: readonly string[];
  readonly command?: string;
  /** Where to run it; `''` is the root. */
  readonly folder: string;
}

const SUPPORT =
  /(?:^|\/)(?:(?:__)?(?:fixtures?|mocks|snapshots)(?:__)?|testdata|test[-_]data)\/|(?:^|\/)(?:conftest|__init__)\.py$/;

async function runsOf(tree: Tree, runner: Runner, tests: readonly string[]): Promise<TestRun[]> {
  const folders = await Promise.all(tests.map((path) => folderWith(tree, path, runner.project)));
  const groups = groupBy(
    [...tests.entries()],
    ([index]) => folders[index] ?? (runner.anywhere ? '' : undefined),
  );
  const rootNames = await tree.list('');
  const runs = [...groups].map(async ([folder, entries]): Promise<TestRun> => {
    const paths = entries.map(([, path]) => path);
    if (folder === undefined) return { paths, folder: '' };
    const names = (await tree.list(folder)).filter((name) => runner.project.test(name));
    const settings = (
      await Promise.all(names.map((name) => textOf(tree, posix.join(folder, name))))
    ).join('\n');
    const command = await runner.command({
      tree,
      folder,
      settings,
      rootNames,
      paths: paths.map((path) => posix.relative(folder, path)),
    });
    return {
      paths,
      folder,
      command,
    };
  });
  return Promise.all(runs);
}

/** The tests that the change adds or edits, and how to run them. */
export async function testRuns(change: Change, sources: readonly Source[]): Promise<TestRun[]> {
  const files = change.files.filter(
    ({ path, status }) =>
      status !== 'deleted' &&
      isTest(path) &&
      !isMachineWritten(path) &&
      (isCode(path) || SUPPORT.test(path)),
  );
  const inline = sources.filter(({ blocks }) =>
    blocks.some(({ kind, text }) => kind === 'added' && /#\[(?:\w+::)?test\]/.test(text)),
  );
  const paths = [...files, ...inline.map(({ file }) => file)].map(({ path }) => path);
  const byRunner = groupBy(paths, (path) =>
    SUPPORT.test(path) || !isCode(path) ? undefined : RUNNERS.find(({ test }) => test.test(path)),
  );
  const runs = await Promise.all(
    [...byRunner].flatMap(([runner, tests]) =>
      runner ? [runsOf(change.after, runner, tests)] : [],
    ),
  );
  // Helpers and fixtures are worth a word only when no test itself changed.
  return runs.length > 0 || paths.length === 0 ? runs.flat() : [{ paths, folder: '' }];
}
