import type { Change } from '../../../../change/change.js';
import type { Tree } from '../../../../change/tree.js';
import {
  isCode,
  isMachineWritten,
  isTest,
  isTestData,
  named,
} from '../../../../project/file-kinds.js';
import { below, Folder } from '../../../../project/folder.js';
import { groupBy } from '../../../../support/group-by.js';
import { inlineTestsStart } from '../code/declarations.js';
import { type Source, textOf } from '../code/sources.js';
import { TEST_RUNNERS, type TestRunner } from './runners.js';

/** Changed tests that one command runs. Without a command, the repository does not say how. */
export interface TestRun {
  readonly paths: readonly string[];
  readonly command?: string;
  /** Where to run it; `''` is the root. */
  readonly folder: string;
}

const HELPERS = named('mocks/ __mocks__/ snapshots/ __snapshots__/ conftest.py __init__.py');

function isSupport(path: string): boolean {
  return isTestData(path) || HELPERS.test(path);
}

function changesOwnTests({ after, blocks }: Source): boolean {
  const start = inlineTestsStart(after);
  return blocks.some(
    ({ kind, line, text }) =>
      kind === 'added' && (line >= start || /#\[(?:\w+::)?test\]/.test(text)),
  );
}

async function settingsIn(folder: Folder, { project }: TestRunner): Promise<string> {
  const names = folder.names.filter((name) => project.some(({ file }) => file.test(name)));
  const texts = await Promise.all(names.map((name) => textOf(folder.tree, folder.pathOf(name))));
  return texts.join('\n');
}

/** The closest project, here or above, that runs its own tests. */
async function projectOf(runner: TestRunner, start?: Folder): Promise<Folder | undefined> {
  const folder = start?.lineage.find((one) => one.mayHold(runner.project));
  if (!folder || !runner.defers?.(folder.path, await settingsIn(folder, runner))) return folder;
  return (await projectOf(runner, folder.lineage[1])) ?? folder;
}

async function runsOf(
  tree: Tree,
  runner: TestRunner,
  tests: readonly string[],
): Promise<TestRun[]> {
  const root = await Folder.root(tree);
  const homes = new Map<string, Folder | undefined>();
  for (const path of tests) homes.set(path, await projectOf(runner, await root.holding(path)));
  const groups = groupBy(tests, (path) => homes.get(path) ?? (runner.anywhere ? root : undefined));
  const runs = [...groups].map(async ([folder, paths]): Promise<TestRun> => {
    if (!folder) return { paths, folder: '' };
    const settings = await settingsIn(folder, runner);
    const project = { folder, settings, paths: paths.map((path) => below(folder, path)) };
    return { paths, folder: folder.path, command: await runner.command(project) };
  });
  return Promise.all(runs);
}

/** The tests that the change adds or edits, and how to run them. */
export async function testRuns(change: Change, sources: readonly Source[]): Promise<TestRun[]> {
  // By name alone: tests are often marked as vendored only to keep them out of language statistics.
  const files = change.files.filter(
    ({ path, status }) =>
      status !== 'deleted' &&
      isTest(path) &&
      !isMachineWritten(path) &&
      (isCode(path) || isSupport(path)),
  );
  const inline = sources.filter(changesOwnTests);
  const paths = [...files, ...inline.map(({ file }) => file)].map(({ path }) => path);
  const byRunner = groupBy(paths, (path) =>
    isSupport(path) || !isCode(path) ? undefined : TEST_RUNNERS.find(({ test }) => test.test(path)),
  );
  const runs = await Promise.all(
    [...byRunner].flatMap(([runner, tests]) =>
      runner ? [runsOf(change.after, runner, tests)] : [],
    ),
  );
  // Helpers and fixtures are worth a word only when no test itself changed.
  return runs.length > 0 || paths.length === 0 ? runs.flat() : [{ paths, folder: '' }];
}
