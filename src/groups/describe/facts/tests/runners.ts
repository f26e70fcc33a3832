import { posix } from 'node:path';
import { named } from '../../../../project/file-kinds.js';
import type { Folder } from '../../../../project/folder.js';
import { type Manifest, manifestsOf } from '../../../../project/manifests/index.js';
import { nodeProject, pythonProject, wrapperOf } from '../../../../project/package-managers.js';
import { quote } from '../../../../support/shell.js';
import { textOf } from '../code/sources.js';

interface Project {
  readonly folder: Folder;
  /** The text of those files in the folder that the runner's `project` matches. */
  readonly settings: string;
  /** The tests, from `folder`. */
  readonly paths: readonly string[];
}

export interface TestRunner {
  readonly test: RegExp;
  /** Marks the folder that the command runs in. */
  readonly project: readonly Manifest[];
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

/** How a person starts the program of a package. */
const EXEC = { npm: 'npx', pnpm: 'pnpm exec', yarn: 'yarn', bun: 'bunx' };

async function nodeCommand({ folder, settings, paths }: Project): Promise<string | undefined> {
  // A broken manifest is reported with the dependencies.
  const manager = (await nodeProject(folder).catch(() => undefined))?.manager.name ?? 'npm';
  const exec = EXEC[manager];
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
  const runner = /"(vitest|jest)"\s*:/.exec(
    settings + (await textOf(folder.tree, 'package.json')),
  )?.[1];
  if (runner) return line(`${exec} ${runner === 'vitest' ? 'vitest run' : runner}`, paths);
  return script === undefined || script.includes('no test specified')
    ? undefined
    : `${manager} run test`;
}

async function pythonCommand({ folder, settings, paths }: Project): Promise<string> {
  const manager = (await pythonProject(folder))?.manager.name;
  const prefix = manager ? `${manager} run ` : '';
  if (folder.has('manage.py') && !settings.includes('pytest'))
    return `${prefix}python manage.py test`;
  const sample = await textOf(folder.tree, folder.pathOf(paths[0] ?? ''));
  const isUnittest = !settings.includes('pytest') && /\bTestCase\b/.test(sample);
  return line(prefix + (isUnittest ? 'python -m unittest' : 'pytest'), paths);
}

function jvmCommand({ folder, paths, settings }: Project): string {
  const classes = [...new Set(paths.map(className))];
  if (!settings.includes('<project'))
    return line(`${wrapperOf('gradlew', folder) ?? 'gradle'} test`, classes, '--tests ');
  const maven = `${wrapperOf('mvnw', folder) ?? 'mvn'} test`;
  return classes.length > MOST_ARGUMENTS ? maven : `${maven} -Dtest=${quoted(classes.join(','))}`;
}

export const TEST_RUNNERS: readonly TestRunner[] = [
  {
    test: /[._-](?:test|spec)\.[cm]?[jt]sx?$|(?:^|\/)(?:__tests__|test)\/[^/]+\.[cm]?[jt]sx?$/,
    project: [{ file: named('package.json') }],
    defers: (_, settings) => !/"(?:test|vitest|jest|@playwright\/test)"\s*:/.test(settings),
    command: nodeCommand,
  },
  {
    test: /(?:^|\/)(?:test_[^/]+|[^/]+_test|tests)\.py$/,
    project: [{ file: named('pyproject.toml setup.cfg setup.py pytest.ini tox.ini manage.py') }],
    anywhere: true,
    defers: (folder) => /(?:^|\/)tests?$/.test(folder),
    command: pythonCommand,
  },
  {
    test: /_test\.go$/,
    project: manifestsOf('Go'),
    command: ({ paths }) => {
      const packages = new Set(paths.map((path) => `./${posix.dirname(path)}`.replace('./.', '.')));
      return line('go test', packages.size > MOST_ARGUMENTS ? ['./...'] : [...packages]);
    },
  },
  {
    test: /\.rs$/,
    project: manifestsOf('Rust'),
    command: ({ paths }) =>
      line(
        'cargo test',
        paths.every((path) => /^tests\/[^/]+$/.test(path)) ? paths.map(className) : [],
        '--test ',
      ),
  },
  {
    test: /(?:Tests?|Spec)\.(?:java|kt|groovy|scala)$/,
    project: manifestsOf('JVM'),
    command: jvmCommand,
  },
  {
    test: /_spec\.rb$/,
    project: manifestsOf('Ruby'),
    command: ({ paths }) => line('bundle exec rspec', paths),
  },
  {
    test: /_test\.rb$/,
    project: [{ file: named('Gemfile') }],
    command: ({ settings, paths }) =>
      /gem ["']rails["']/.test(settings) ? line('bin/rails test', paths) : 'bundle exec rake test',
  },
  {
    test: /Test\.php$/,
    project: manifestsOf('PHP'),
    command: ({ settings, paths }) =>
      line(`vendor/bin/${/"pestphp\/pest": *"[\^~\d]/.test(settings) ? 'pest' : 'phpunit'}`, paths),
  },
  { test: /Tests\.swift$/, project: manifestsOf('Swift'), command: () => 'swift test' },
  {
    test: /_test\.exs$/,
    project: manifestsOf('Elixir'),
    command: ({ paths }) => line('mix test', paths),
  },
  { test: /Tests?\.cs$/, project: manifestsOf('.NET'), command: () => 'dotnet test' },
];
