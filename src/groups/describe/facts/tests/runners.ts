import { posix } from 'node:path';
import type { Tree } from '../../../../change/tree.js';
import { quote } from '../../../../support/shell.js';
import { textOf } from '../files.js';

interface Project {
  readonly tree: Tree;
  readonly folder: string;
  /** The text of those files in the folder that the runner's `project` matches. */
  readonly settings: string;
  readonly rootNames: readonly string[];
  /** The tests, from `folder`. */
  readonly paths: readonly string[];
}

export interface Runner {
  readonly test: RegExp;
  /** Marks the folder that the command runs in. */
  readonly project: RegExp;
  /** It also runs from a root that has no such file. */
  readonly anywhere?: boolean;
  /** The folder has such a file, but leaves its tests to a project above it. */
  defers?(folder: string, settings: string): boolean;
  command(project: Project): Promise<string | undefined> | string | undefined;
}

/** Past this many, the command runs the whole suite rather than name them. */
const MOST_ARGUMENTS = 4;

/** A file name that could pass for a flag is given as a path. */
function quoted(word: string): string {
  return quote(word.startsWith('-') ? `./${word}` : word);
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
  const manager = ['uv', 'poetry'].find((tool) => rootNames.includes(`${tool}.lock`));
  const prefix = manager ? `${manager} run ` : '';
  if ((await tree.list(folder)).includes('manage.py') && !settings.includes('pytest'))
    return `${prefix}python manage.py test`;
  const sample = await textOf(tree, posix.join(folder, paths[0] ?? ''));
  const isUnittest = !settings.includes('pytest') && /\bTestCase\b/.test(sample);
  return line(prefix + (isUnittest ? 'python -m unittest' : 'pytest'), paths);
}

function jvmCommand({ folder, rootNames, paths, settings }: Project): string {
  const program = (wrapper: string, installed: string): string =>
    rootNames.includes(wrapper) ? `${posix.relative(folder, '') || '.'}/${wrapper}` : installed;
  const classes = [...new Set(paths.map(className))];
  if (!settings.includes('<project'))
    return line(`${program('gradlew', 'gradle')} test`, classes, '--tests ');
  const maven = `${program('mvnw', 'mvn')} test`;
  return classes.length > MOST_ARGUMENTS ? maven : `${maven} -Dtest=${quoted(classes.join(','))}`;
}

export const RUNNERS: readonly Runner[] = [
  {
    test: /[._-](?:test|spec)\.[cm]?[jt]sx?$|(?:^|\/)(?:__tests__|test)\/[^/]+\.[cm]?[jt]sx?$/,
    project: /^package\.json$/,
    defers: (_, settings) => !/"(?:test|vitest|jest|@playwright\/test)"\s*:/.test(settings),
    command: nodeCommand,
  },
  {
    test: /(?:^|\/)(?:test_[^/]+|[^/]+_test|tests)\.py$/,
    project: /^(?:pyproject\.toml|setup\.(?:cfg|py)|(?:pytest|tox)\.ini|manage\.py)$/,
    anywhere: true,
    defers: (folder) => /(?:^|\/)tests?$/.test(folder),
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
  { test: /Tests\.swift$/, project: /^Package\.swift$/, command: () => 'swift test' },
  { test: /_test\.exs$/, project: /^mix\.exs$/, command: ({ paths }) => line('mix test', paths) },
  { test: /Tests?\.cs$/, project: /\.csproj$/, command: () => 'dotnet test' },
];
