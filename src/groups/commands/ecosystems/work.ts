// Type checkers, test runners and builds. Each reads a whole project, so none is given files.

import { devNull } from 'node:os';
import type { Clue, Folder } from '../../../project/folder.js';
import { manifestsOf } from '../../../project/manifests/index.js';
import { anyOf, phraseList, wordList } from '../../../support/word-list.js';
import { WORK_GROUPS, type WorkGroup } from '../names.js';
import type { Implied, Stack, Tool } from '../stack.js';

interface Work extends Partial<Omit<Tool, 'implied'>> {
  readonly name: string;
  readonly implied?: Pick<Implied, 'clues' | 'home' | 'selfContained' | 'check'>;
}

type Works = Partial<Record<WorkGroup, readonly Work[]>>;

/** Tools that are known by their name alone, and run only where the repository calls them. */
function named(names: string): Work[] {
  return phraseList(names).map((name) => ({ name }));
}

/** Arguments that rewrite snapshots or wait for changes. A tool runs without them. */
function without(options: string): Pick<Tool, 'writesWith'> {
  return { writesWith: new RegExp(`^${anyOf(wordList(options))}(?:=(?!false|none).*)?$`) };
}

function dependency(name: string): Clue {
  return { file: 'package.json', holding: new RegExp(`"${name}"\\s*:`) };
}

function pyproject(table: string): Clue {
  return { file: 'pyproject.toml', holding: new RegExp(String.raw`^\[+tool\.${table}[\].]`, 'm') };
}

const TSCONFIG: readonly Clue[] = [{ file: 'tsconfig.json' }];
/** It only lists other projects, so without `--build` no file would be checked. */
const SOLUTION: readonly Clue[] = [{ file: 'tsconfig.json', holding: /"files"\s*:\s*\[\s*\]/ }];

function typescript(name: string, implied: Pick<Implied, 'clues' | 'home'>): Work {
  const check = async (folder: Folder): Promise<string[]> =>
    (await folder.find(SOLUTION)) ? [name, '--build', '--noEmit'] : [name, '--noEmit'];
  return { name, ...without('-w --watch'), implied: { ...implied, check } };
}

const MYPY_FILES = /^(?:\.?mypy\.ini|setup\.cfg|pyproject\.toml)$/;
const MYPY_TARGETS: readonly Clue[] = [
  {
    file: MYPY_FILES,
    holding: /^\[(?:tool\.)?mypy\].*\n(?:(?!\[).*\n)*?(?:files|packages|modules) *=/m,
  },
];

const GO_MODULE = manifestsOf('Go');
const CARGO = manifestsOf('Rust');
const POM: readonly Clue[] = [{ file: 'pom.xml' }];
const GRADLE: readonly Clue[] = [{ file: /^(?:settings\.gradle(?:\.kts)?|gradlew)$/ }];
const DOTNET: readonly Clue[] = [{ file: /\.slnx?$/ }];
const SKIPS_TESTS = String.raw`.* (?:-DskipTests|-Dmaven\.test\.skip|(?:-x|--exclude-task) test)(?:=true)?(?: |$)`;

function cargo(subcommand: string, aliases = subcommand): Work {
  const check = async (folder: Folder): Promise<string[]> => [
    'cargo',
    subcommand,
    ...((await folder.findAbove([{ file: 'Cargo.lock' }])) ? ['--locked'] : []),
  ];
  return {
    name: `cargo ${subcommand}`,
    command: new RegExp(String.raw`^cargo (?:\+\S+ )?(?:${aliases})(?: |$)`),
    implied: { clues: CARGO, check },
  };
}

/** A module of a Maven build needs its siblings, so the outermost pom is built up to it. */
function maven(phase: string): Work['implied'] {
  const check = async ({ lineage, path }: Folder): Promise<string[]> => {
    const outside = lineage.findIndex((folder) => !folder.has('pom.xml'));
    const depth = (outside < 0 ? lineage.length : outside) - 1;
    const module = path.split('/').slice(-depth).join('/');
    const reactor = [
      '--file',
      `${'../'.repeat(depth)}pom.xml`,
      '--projects',
      module,
      '--also-make',
    ];
    return ['mvn', '--batch-mode', ...(depth > 0 ? reactor : []), phase];
  };
  return { clues: POM, check };
}

/** With such a goal, the command is no mere test or build. */
const PUBLISHES = String.raw`.* \S*(?:sonar|deploy|publish|release:|jib|coveralls)`;

function jvmGoals(program: string, goals: string, condition = ''): RegExp {
  return new RegExp(
    String.raw`^(?!${PUBLISHES})${condition}${program} (?:.* )?(?<!-x )(?:\S*:)?(?:${goals})(?: |$)`,
  );
}

const WORK: Partial<Record<Stack['name'], Works>> = {
  JavaScript: {
    types: [
      typescript('vue-tsc', { clues: [dependency('vue-tsc')], home: TSCONFIG }),
      typescript('tsc', { clues: TSCONFIG }),
      ...named('tsgo, svelte-check, astro check, flow, tsd'),
    ],
    test: [
      {
        name: 'vitest',
        ...without('-u --update -w --watch --ui watch dev'),
        implied: {
          clues: [{ file: /^vitest\.(?:config|workspace)\.\w+$/ }, dependency('vitest')],
          check: ['vitest', 'run'],
        },
      },
      {
        name: 'jest',
        ...without('-u --updateSnapshot --update-snapshot --watch --watchAll'),
        implied: {
          clues: [{ file: /^jest\.config\.\w+$/ }, dependency('jest')],
          check: ['jest', '--ci'],
        },
      },
      { name: 'mocha', ...without('-w --watch') },
      { name: 'ava', ...without('-u --update-snapshots -w --watch') },
      { name: 'playwright', ...without('-u --update-snapshots --ui') },
      {
        name: 'node --test',
        command: /^(?:node|tsx) (?:-\S+ (?:[^-\s]\S* )?)*--test(?: |$)/,
        ...without('--test-update-snapshots --watch'),
      },
      { name: 'bun test', ...without('-u --update-snapshots --watch') },
      ...named('cypress'),
    ],
    build: [
      { name: 'tsc', command: /^tsc(?!.* --noEmit)(?: |$)/, ...without('-w --watch') },
      ...named('tsup, tsdown, unbuild, rollup, webpack, vite build, next build').map((tool) => ({
        ...tool,
        ...without('-w --watch'),
      })),
    ],
  },
  Deno: {
    types: named('deno check'),
    test: [{ name: 'deno test', implied: { clues: manifestsOf('Deno'), check: ['deno', 'test'] } }],
  },
  Python: {
    types: [
      {
        name: 'mypy',
        implied: {
          clues: [
            { file: /^\.?mypy\.ini$/ },
            { file: 'setup.cfg', holding: /^\[mypy\]/m },
            pyproject('mypy'),
          ],
          check: async (folder) => ((await folder.find(MYPY_TARGETS)) ? ['mypy'] : ['mypy', '.']),
        },
      },
      {
        name: 'pyright',
        ...without('-w --watch'),
        implied: {
          clues: [{ file: 'pyrightconfig.json' }, pyproject('pyright')],
          check: ['pyright'],
        },
      },
      {
        name: 'ty',
        implied: { clues: [{ file: 'ty.toml' }, pyproject('ty')], check: ['ty', 'check'] },
      },
      ...named('basedpyright, pyre, pyrefly'),
    ],
    test: [
      {
        name: 'pytest',
        ...without('--snapshot-update --inline-snapshot --force-regen --looponfail --pdb'),
        goesOn: ['--maxfail=0', '--continue-on-collection-errors'],
        implied: {
          clues: [
            { file: /^\.?pytest\.(?:ini|toml)$/ },
            { file: /^(?:setup\.cfg|tox\.ini)$/, holding: /^\[(?:tool:)?pytest\]/m },
            { file: 'pyproject.toml', holding: /^\[tool\.pytest[\].]|^pytest *=|["']pytest\b/m },
          ],
          check: ['pytest'],
        },
      },
      { name: 'unittest', command: /^python[\d.]* -m unittest(?: |$)/ },
    ],
  },
  Go: {
    test: [
      {
        name: 'go test',
        command: /^(?:go test|gotestsum)(?: |$)/,
        ...without('-update --update --watch'),
        implied: { clues: GO_MODULE, check: ['go', 'test', './...'] },
      },
    ],
    build: [
      {
        name: 'go build',
        // With one main package, a plain build would leave its program in the folder.
        implied: { clues: GO_MODULE, check: ['go', 'build', '-o', devNull, './...'] },
      },
    ],
  },
  Rust: {
    types: [cargo('check')],
    test: [{ ...cargo('test', 'test|nextest'), goesOn: ['--no-fail-fast'] }],
    build: [cargo('build')],
  },
  JVM: {
    test: [
      {
        name: 'mvn test',
        command: jvmGoals('mvn', 'test|package|verify|install', `(?!${SKIPS_TESTS})`),
        goesOn: ['--fail-at-end'],
        implied: maven('test'),
      },
      {
        name: 'gradle test',
        command: jvmGoals('gradle', 'test|check|build', `(?!${SKIPS_TESTS})`),
        implied: { clues: GRADLE, check: ['gradle', 'test', '--continue'] },
      },
    ],
    build: [
      {
        name: 'mvn compile',
        command: jvmGoals('mvn', 'compile|test-compile|package|install'),
        implied: maven('compile'),
      },
      {
        name: 'gradle assemble',
        command: jvmGoals('gradle', 'assemble|build'),
        implied: { clues: GRADLE, check: ['gradle', 'assemble', '--continue'] },
      },
    ],
  },
  Ruby: {
    test: [
      { name: 'rspec', implied: { clues: [{ file: '.rspec' }], check: ['rspec'] } },
      { name: 'rails test' },
    ],
  },
  PHP: {
    test: [
      {
        name: 'pest',
        ...without('--update-snapshots --watch'),
        implied: {
          clues: [{ file: 'composer.json', holding: /"pestphp\/pest"\s*:\s*"[\d^~*>v]/ }],
          check: ['vendor/bin/pest'],
        },
      },
      {
        name: 'phpunit',
        implied: {
          clues: [{ file: /^phpunit\.(?:dist\.)?xml(?:\.dist)?$/ }],
          check: ['vendor/bin/phpunit'],
        },
      },
    ],
  },
  '.NET': {
    test: [{ name: 'dotnet test', implied: { clues: DOTNET, check: ['dotnet', 'test'] } }],
    build: [{ name: 'dotnet build', implied: { clues: DOTNET, check: ['dotnet', 'build'] } }],
  },
};

/** Manifests, lockfiles, settings and data: they can break a build or a test as well as code can. */
const INPUTS = anyOf(
  wordList(
    'json jsonc yml yaml toml xml ini cfg lock mod sum gradle properties csproj sql snap golden',
  ),
);

/** Workflows, and the sample projects with which Maven plugins are tested. */
const NO_INPUT = String.raw`\.github/|(?:.*/)?src/(?:it|test/projects)/`;

/** A stack's tools for these groups. A project has one of each kind, so each yields to its rivals. */
export function workOf({ name, sources }: Stack): Tool[] {
  const kinds = String.raw`${sources?.source}|\.${INPUTS}$|(?:^|/)testdata/`;
  const files = new RegExp(`^(?!${NO_INPUT}).*(?:${kinds})`);
  return WORK_GROUPS.flatMap((group) => {
    const works = WORK[name]?.[group] ?? [];
    return works.map(({ implied, ...work }): Tool => {
      const yieldsTo = works.map((rival) => rival.name).filter((rival) => rival !== work.name);
      const entry = { ...work, groups: [group] as const, files };
      return implied ? { ...entry, implied: { ...implied, yieldsTo, takes: 'nothing' } } : entry;
    });
  });
}
