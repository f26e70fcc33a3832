import { posix } from 'node:path';
import type { Change } from '../../change/change.js';
import type { Tree } from '../../change/tree.js';
import { isMachineWritten, isTest } from '../../support/paths.js';
import type { Source } from './code/sources.js';
import { folderWith, groupBy, isCode, textOf } from './files.js';

/** Changed tests that one command runs. Without a command, the repository does not say how. */
export interface TestRun {
  readonly paths: readonly string[];
  readonly command?: string;
  /** Where to run it; `''` is the root. */
  readonly folder: string;
}

interface Project {
  readonly tree: Tree;
  readonly folder: string;
  /** The text of those files in the folder that the runner's `project` matches. */
  readonly settings: string;
  readonly rootNames: readonly string[];
  /** The tests, from `folder`. */
  readonly paths: readonly string[];
}

interface Runner {
  readonly test: RegExp;
  /** Marks the folder that the command runs in. */
  readonly project: RegExp;
  /** It also runs from a root that has no such file. */
  readonly anywhere?: boolean;
  command(project: Project): Promise<string | undefined> | string | undefined;
}

/** Past this many, the command runs the whole suite rather than name them. */
const MOST_ARGUMENTS = 4;

function quoted(word: string): string {
  const safe = word.startsWith('-') ? `./${word}` : word;
  return /^[\w@%+=:,./-]+$/.test(safe) ? safe : `'${safe.replaceAll("'", "'\\''")}'`;
}

function line(program: string, words: readonly string[], flag = ''): string {
  const unique = [...new Set(words)];
  return [
    program,
    ...(unique.length > MOST_ARGUMENTS ? [] : unique.map((word) => flag + quoted(word))),
  ].join(' ');
}

function className(path: string): string {
  return posix.parse(path).name;
}

const NODE_TOOLS: readonly (readonly [lockfile: RegExp, name: string, exec: string])[] = [
  [/^pnpm-lock/, 'pnpm', 'pnpm exec'],
  [/^yarn\.lock/, 'yarn', 'yarn'],
  [/^bun\.lock/, 'bun', 'bunx'],
];

async function nodeCommand({
  tree,
  settings,
  rootNames,
  paths,
}: Project): Promise<string | undefined> {
  const [, manager = 'npm', exec = 'npx'] =
    NODE_TOOLS.find(([lockfile]) => rootNames.some((name) => lockfile.test(name))) ?? [];
  const script = /"test"\s*:\s*"((?:[^"\\]|\\.)*)"/.exec(settings)?.[1];
  const endToEnd = paths.every((path) => /(?:^|[/.])e2e[/.]/.test(path));
  if (endToEnd && settings.includes('"@playwright/test"'))
    return line(`${exec} playwright test`, paths);
  if (script !== undefined && /^(?:node|tsx) .*--test\b|^bun test/.test(script))
    return line(/^.*?\btest\b/.exec(script)?.[0] ?? script, paths);
  // A script that ends in the runner takes file names, and keeps the project's own flags.
  if (
    script !== undefined &&
    /^(?:(?:cross-env|\w+=\S+) )*(?:vitest|jest|ava)\b[^&|;]*$/.test(script)
  ) {
    return line(
      manager === 'npm' && paths.length <= MOST_ARGUMENTS ? 'npm test --' : `${manager} run test`,
      paths,
    );
  }
  const runner = /"(vitest|jest)"\s*:/.exec(settings + (await textOf(tree, 'package.json')))?.[1];
  if (runner) return line(`${exec} ${runner === 'vitest' ? 'vitest run' : runner}`, paths);
  return script === undefined || script.includes('no test specified')
    ? undefined
    : `${manager} run test`;
}

async function pythonCommand({
  tree,
  folder,
  settings,
  rootNames,
  paths,
}: Project): Promise<string> {
  const prefix =
    ['uv', 'poetry']
      .filter((tool) => rootNames.includes(`${tool}.lock`))
      .map((tool) => `${tool} run `)[0] ?? '';
  if ((await tree.list(folder)).includes('manage.py') && !settings.includes('pytest'))
    return `${prefix}python manage.py test`;
  const sample = await textOf(tree, posix.join(folder, paths[0] ?? ''));
  const isUnittest = !settings.includes('pytest') && /\bTestCase\b/.test(sample);
  return line(prefix + (isUnittest ? 'python -m unittest' : 'pytest'), paths);
}

function jvmCommand({ rootNames, paths, settings }: Project): string {
  const classes = [...new Set(paths.map(className))];
  if (!settings.includes('<project'))
    return line(
      `${rootNames.includes('gradlew') ? '{root}gradlew' : 'gradle'} test`,
      classes,
      '--tests ',
    );
  const maven = `${rootNames.includes('mvnw') ? '{root}mvnw' : 'mvn'} test`;
  return classes.length > MOST_ARGUMENTS ? maven : `${maven} -Dtest=${quoted(classes.join(','))}`;
}

const RUNNERS: readonly Runner[] = [
  {
    test: /[._-](?:test|spec)\.[cm]?[jt]sx?$|(?:^|\/)(?:__tests__|test)\/[^/]+\.[cm]?[jt]sx?$/,
    project: /^package\.json$/,
    command: nodeCommand,
  },
  {
    test: /(?:^|\/)(?:test_[^/]+|[^/]+_test|tests)\.py$/,
    project: /^(?:pyproject\.toml|setup\.(?:cfg|py)|(?:pytest|tox)\.ini|manage\.py)$/,
    anywhere: true,
    command: pythonCommand,
  },
  {
    test: /_test\.go$/,
    project: /^go\.mod$/,
    command: ({ paths }) => {
      const packages = new Set(paths.map((path) => `./${posix.dirname(path)}`.replace('./.', '.')));
      return line('go test', packages.size > MOST_ARGUMENTS ? ['./...'] : [...packages]);
    },
  },
  {
    test: /\.rs$/,
    project: /^Cargo\.toml$/,
    command: ({ paths }) =>
      line(
        'cargo test',
        paths.every((path) => /^tests\/[^/]+$/.test(path)) ? paths.map(className) : [],
        '--test ',
      ),
  },
  {
    test: /(?:Tests?|Spec)\.(?:java|kt|groovy|scala)$/,
    project: /^(?:pom\.xml|.*\.gradle(?:\.kts)?)$/,
    command: jvmCommand,
  },
  {
    test: /_spec\.rb$/,
    project: /^(?:Gemfile|.+\.gemspec)$/,
    command: ({ paths }) => line('bundle exec rspec', paths),
  },
  {
    test: /_test\.rb$/,
    project: /^Gemfile$/,
    command: ({ settings, paths }) =>
      /gem ["']rails["']/.test(settings) ? line('bin/rails test', paths) : 'bundle exec rake test',
  },
  {
    test: /Test\.php$/,
    project: /^composer\.json$/,
    command: ({ settings, paths }) =>
      line(`vendor/bin/${/"pestphp\/pest": *"[\^~\d]/.test(settings) ? 'pest' : 'phpunit'}`, paths),
  },
  { test: /Tests?\.cs$/, project: /\.csproj$/, command: () => 'dotnet test' },
];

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
      command: command?.replace(/^\{root\}/, `${posix.relative(folder, '') || '.'}/`),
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
