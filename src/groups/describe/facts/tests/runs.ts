import { posix } from 'node:path';
import type { Change } from '../../../../change/change.js';
import type { Tree } from '../../../../change/tree.js';
import { isCode, isMachineWritten, isTest } from '../../../../project/file-kinds.js';
import { groupBy } from '../../../../support/group-by.js';
import { inlineTestsStart } from '../code/declarations.js';
import type { Source } from '../code/sources.js';
import { folderWith, textOf } from '../files.js';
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

function changesOwnTests({ after, blocks }: Source): boolean {
  const start = inlineTestsStart(after);
  return blocks.some(
    ({ kind, line, text }) =>
      kind === 'added' && (line >= start || /#\[(?:\w+::)?test\]/.test(text)),
  );
}

async function settingsIn(tree: Tree, runner: Runner, folder: string): Promise<string> {
  const names = (await tree.list(folder)).filter((name) => runner.project.test(name));
  const texts = await Promise.all(names.map((name) => textOf(tree, posix.join(folder, name))));
  return texts.join('\n');
}

/** The closest project above a path that runs its own tests. */
async function projectOf(tree: Tree, runner: Runner, path: string): Promise<string | undefined> {
  const folder = await folderWith(tree, path, runner.project);
  if (!folder || !runner.defers?.(folder, await settingsIn(tree, runner, folder))) return folder;
  return (await projectOf(tree, runner, folder)) ?? folder;
}

async function runsOf(tree: Tree, runner: Runner, tests: readonly string[]): Promise<TestRun[]> {
  const folders = await Promise.all(tests.map((path) => projectOf(tree, runner, path)));
  const groups = groupBy(
    [...tests.entries()],
    ([index]) => folders[index] ?? (runner.anywhere ? '' : undefined),
  );
  const rootNames = await tree.list('');
  const runs = [...groups].map(async ([folder, entries]): Promise<TestRun> => {
    const paths = entries.map(([, path]) => path);
    if (folder === undefined) return { paths, folder: '' };
    const command = await runner.command({
      tree,
      folder,
      settings: await settingsIn(tree, runner, folder),
      rootNames,
      paths: paths.map((path) => posix.relative(folder, path)),
    });
    return { paths, folder, command };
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
  const inline = sources.filter(changesOwnTests);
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
