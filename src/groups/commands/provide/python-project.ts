// An environment with a Python project's own dependencies, for the tools that cannot do without them.

import type { Folder } from '../../../project/folder.js';
import { pythonProject } from '../../../project/package-managers.js';
import { dig } from '../../../support/formats.js';
import { withPaths } from '../exec/environment.js';
import type { Tools } from '../exec/executor.js';
import { digest, type Entry } from './cache.js';
import { requirementOf, VENV_PYTHON, Venv } from './clients/pip.js';
import type { Installer } from './installer.js';
import { type Arguments, valuesFor } from './options.js';
import type { Package } from './packages.js';
import type { Install } from './versions/installs.js';
import * as files from './versions/python-files.js';
import { pythonLock } from './versions/python-lock.js';

export interface Wish {
  readonly folder: Folder;
  /** The tools that must be in it. */
  readonly tools: readonly Package[];
  readonly installs: readonly Install[];
  /** The options of `uv run` and its like. */
  readonly wrappers: readonly Arguments[];
  provide(manager: string): Promise<Tools>;
}

type Recipe = NonNullable<Install['pip']>;

const MANIFESTS = ['pyproject.toml', 'setup.py', 'setup.cfg'];
/** How each manager is told to install, and to add a group or an extra. */
const SYNC = {
  uv: { command: ['uv', 'sync', '--frozen'], group: '--group', extra: '--extra' },
  poetry: {
    command: ['poetry', 'install', '--no-interaction'],
    group: '--with',
    extra: '--extras',
  },
  pdm: { command: ['pdm', 'sync'], group: '--group', extra: '--group' },
};

/** Points uv, Poetry and PDM at an environment, so that they neither make nor change the project's. */
export function environmentAt(venv: string): NodeJS.ProcessEnv {
  return {
    VIRTUAL_ENV: venv,
    UV_PROJECT_ENVIRONMENT: venv,
    PDM_IGNORE_SAVED_PYTHON: '1',
    PDM_PYTHON: `${venv}/${VENV_PYTHON}`,
    PDM_CHECK_UPDATE: 'false',
    // Poetry takes Conda's base environment for none at all.
    CONDA_DEFAULT_ENV: undefined,
  };
}

/** The groups and extras that CI selects, and for each tool that they lack, the first that has it. */
async function setsFor(
  home: Folder,
  tools: readonly Package[],
  given: readonly Arguments[],
): Promise<files.DependencySet[]> {
  const values = (names: string): string[] =>
    given.flatMap((args) => valuesFor(args, names)).flatMap((value) => value.split(/[ ,]/));
  const names = values('--group --only-group -G --with --only --extra --extras -E');
  // uv and PDM install this group unasked.
  if (given.length > 0) names.push('dev');
  const all = await files.dependencySets(home);
  const sets = all.filter(
    ({ kind, name, packages }) =>
      packages.length > 0 &&
      (kind === 'main' || names.includes(name) || values(`--all-${kind}s`).length > 0),
  );
  for (const tool of tools) {
    const has = ({ packages }: files.DependencySet): boolean =>
      packages.some(({ name }) => name === tool.name);
    if (!sets.some(has)) sets.push(...all.filter(has).slice(0, 1));
  }
  return sets.filter(({ kind, name }) => kind !== 'main' && /^\w[\w.-]*$/.test(name));
}

/** What a person would give pip, where CI does not say. */
async function usualRecipe(
  home: Folder,
  tools: readonly Package[],
  given: readonly Arguments[],
): Promise<Recipe> {
  const sets = await setsFor(home, tools, given);
  const data = await files.pyproject(home);
  const isPackage = home.has('setup.py') || dig(data, 'build-system') !== undefined;
  const extras = sets.filter(({ kind }) => kind === 'extra').map(({ name }) => name);
  const lists: string[] = home.has('requirements.txt') ? ['requirements.txt'] : [];
  for (const tool of tools) {
    for (const file of await files.requirementsFiles(home)) {
      if (!(await files.requirementsIn(home, file)).some(({ name }) => name === tool.name))
        continue;
      lists.push(file);
      break;
    }
  }
  return {
    named: await files.packagesOf(
      home,
      (set) => sets.includes(set) || (!isPackage && set.kind === 'main'),
    ),
    files: [...new Set(lists)].map((file) => ['-r', home.pathOf(file)]),
    projects: isPackage ? [{ folder: home, extras }] : [],
  };
}

export async function projectEnvironment(wish: Wish, installer: Installer): Promise<Entry> {
  const { folder, tools, installs, wrappers } = wish;
  const root = folder.lineage.at(-1) ?? folder;
  const byCi = installs.flatMap(({ pip }) => pip ?? []).reverse();
  const syncs = installs.filter(({ kind }) => kind === 'sync').map(({ args }) => args);
  // A job that only has pip install uv or Poetry leaves the project to them.
  const isLeftToPip =
    syncs.length + wrappers.length === 0 &&
    byCi.length > 0 &&
    tools.every(({ name }) =>
      installs.some(({ packages }) => packages.some((one) => one.name === name)),
    );
  const locked = isLeftToPip ? undefined : await pythonProject(folder);
  const home =
    folder.lineage.find((one) =>
      [...MANIFESTS, 'requirements.txt'].some((name) => one.has(name)),
    ) ?? folder;
  const recipes = locked
    ? []
    : isLeftToPip
      ? byCi
      : [await usualRecipe(home, tools, [...syncs, ...wrappers])];

  const how = locked && SYNC[locked.manager.name];
  const sets = how ? await setsFor(home, tools, [...syncs, ...wrappers]) : [];
  const everyMember = [...syncs, ...wrappers].flatMap((args) => valuesFor(args, '--all-packages'));
  const sync = how && [
    ...how.command,
    ...new Set(sets.map(({ kind, name }) => `${kind === 'extra' ? how.extra : how.group}=${name}`)),
    ...(everyMember.length > 0 && how === SYNC.uv ? ['--all-packages'] : []),
  ];
  const present = [
    ...(locked ? (await pythonLock(locked.folder)).packages : []),
    ...(
      await Promise.all(
        recipes.flatMap((one) => one.files).map(([, path]) => files.requirementsIn(root, path)),
      )
    ).flat(),
  ].map((one) => requirementOf({ ...one, extras: undefined, marker: undefined }));
  const lacking = tools.filter(
    (tool) => !present.includes(requirementOf({ ...tool, extras: undefined })),
  );

  const inputs = [
    home,
    ...recipes.flatMap(({ projects }) => projects.map((one) => one.folder)),
  ].flatMap((one) => MANIFESTS.map((name) => one.pathOf(name)));
  if (locked) inputs.push(locked.folder.pathOf(`${locked.manager.name}.lock`));
  const texts = await Promise.all(inputs.map((path) => root.read(path)));
  const steps = recipes.map(({ named, files: lists, projects }) => ({
    named,
    more: [
      ...lists.flatMap(([option, path]) => [option, installer.pathOf(root, path)]),
      ...projects.flatMap(({ folder: project, extras }) => [
        '-e',
        installer.pathOf(project) + (extras.length > 0 ? `[${extras.join(',')}]` : ''),
      ]),
    ],
  }));
  const what = `the Python dependencies of ${home.path || 'the repository'}`;
  return {
    name: 'python-project',
    key: [installer.pathOf(home), sync, steps, lacking, digest([texts, present])],
    floats: !locked,
    proof: VENV_PYTHON,
    async build(place) {
      const manager = locked && (await wish.provide(locked.manager.name));
      await installer.showing(what, async () => {
        const venv = await Venv.create(place, what, await files.pythonRange(folder), installer);
        // uv would otherwise replace the environment to suit a .python-version.
        const own = {
          ...installer.env,
          ...environmentAt(place),
          UV_PYTHON: `${place}/${VENV_PYTHON}`,
        };
        if (sync)
          await installer.must(
            what,
            sync,
            installer.pathOf(home),
            withPaths(own, manager?.paths ?? []),
          );
        for (const { named, more } of [...steps, { named: lacking, more: [] }]) {
          if (named.length + more.length > 0)
            await venv.install(named, more, installer.pathOf(home));
        }
      });
    },
  };
}
