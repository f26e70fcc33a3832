// Which package manager a folder uses, as its lockfiles and manifests say.

import { dig, parseJson } from '../support/formats.js';
import { isTest } from './file-kinds.js';
import type { Clue, Folder } from './folder.js';

interface PackageManager {
  readonly name: 'npm' | 'pnpm' | 'yarn' | 'bun';
  readonly lockfiles: readonly string[];
  /** Starts a program of an installed package, and never downloads one. */
  readonly exec: readonly string[];
  /** Installs exactly what the lockfile says, without lifecycle scripts. */
  readonly install: readonly string[];
  /** The same where there is no lockfile. It writes none. */
  readonly installUnlocked: readonly string[];
}

const FROZEN = ['install', '--frozen-lockfile', '--ignore-scripts'];
const UNLOCKED = ['install', '--no-lockfile', '--ignore-scripts'];
const NPM_OPTIONS = ['--ignore-scripts', '--include=dev', '--no-audit', '--no-fund'];
const NPM: PackageManager = {
  name: 'npm',
  lockfiles: ['package-lock.json', 'npm-shrinkwrap.json'],
  exec: ['npx', '--no-install'],
  install: ['npm', 'ci', ...NPM_OPTIONS],
  installUnlocked: ['npm', 'install', '--no-package-lock', ...NPM_OPTIONS],
};
const YARN: PackageManager = {
  name: 'yarn',
  lockfiles: ['yarn.lock'],
  exec: ['yarn', 'run'],
  // The others only warn of a package that asks for a newer Node, which a linter seldom needs.
  install: ['yarn', ...FROZEN, '--ignore-engines'],
  installUnlocked: ['yarn', ...UNLOCKED, '--ignore-engines'],
};
const IMMUTABLE = ['yarn', 'install', '--immutable', '--mode=skip-build'];
/** Yarn 2 and later. It runs nothing without a lockfile, so it is left to say that one is missing. */
export const YARN_BERRY: PackageManager = {
  ...YARN,
  install: IMMUTABLE,
  installUnlocked: IMMUTABLE,
};
// npm comes last: a stray package-lock.json beside another lockfile is the common accident.
const MANAGERS: readonly PackageManager[] = [
  {
    name: 'pnpm',
    lockfiles: ['pnpm-lock.yaml'],
    exec: ['pnpm', 'exec'],
    install: ['pnpm', ...FROZEN],
    installUnlocked: ['pnpm', ...UNLOCKED],
  },
  {
    name: 'bun',
    lockfiles: ['bun.lock', 'bun.lockb'],
    exec: ['bun', 'run'],
    install: ['bun', ...FROZEN],
    installUnlocked: ['bun', 'install', '--no-save', '--ignore-scripts'],
  },
  YARN,
  NPM,
];
const BERRY: readonly Clue[] = [
  { file: '.yarnrc.yml' },
  { file: 'package.json', holding: /"packageManager"\s*:\s*"yarn@(?!1\.)/ },
];

/** A package, or a workspace of packages, that is installed as one. */
export interface NodeProject {
  readonly folder: Folder;
  readonly manager: PackageManager;
  readonly locked: boolean;
}

export function packageJson(folder: Folder): Promise<unknown> {
  return folder.remember(packageJson, async () => {
    const text = await folder.read('package.json');
    const path = folder.pathOf('package.json');
    if (text === undefined) return undefined;
    return parseJson(text, path).catch((error: unknown) => {
      // Among tests, a manifest may be broken on purpose.
      if (!isTest(path)) throw error;
    });
  });
}

async function workspaceManager(folder: Folder): Promise<PackageManager | undefined> {
  if (folder.has('pnpm-workspace.yaml')) return MANAGERS.find(({ name }) => name === 'pnpm');
  return dig(await packageJson(folder), 'workspaces') ? NPM : undefined;
}

/** The nearest folder with a lockfile, a named package manager or a workspace, else the nearest package. */
export async function nodeProject(start: Folder): Promise<NodeProject> {
  // Only pnpm lets the root of a workspace go without a manifest.
  const packages = start.lineage.filter((one) =>
    ['package.json', 'pnpm-lock.yaml', 'pnpm-workspace.yaml'].some((name) => one.has(name)),
  );
  const hasLock = (folder: Folder, { lockfiles }: PackageManager): boolean =>
    lockfiles.some((name) => folder.has(name));
  const locked = packages.find((folder) => MANAGERS.some((manager) => hasLock(folder, manager)));
  for (const folder of locked ? [locked] : packages) {
    const named = String(dig(await packageJson(folder), 'packageManager')).split('@', 1)[0];
    const manager =
      MANAGERS.find(({ name }) => name === named) ??
      MANAGERS.find((one) => hasLock(folder, one)) ??
      (await workspaceManager(folder));
    if (!manager) continue;
    const berry = manager === YARN && (await folder.find(BERRY));
    return { folder, manager: berry ? YARN_BERRY : manager, locked: hasLock(folder, manager) };
  }
  return { folder: packages[0] ?? start, manager: NPM, locked: false };
}

/** Each keeps its lock in a file named after it, such as `uv.lock`. */
const PYTHON_MANAGERS = [
  // Without --frozen, uv would bring a stale lockfile up to date.
  { name: 'uv', exec: ['uv', 'run', '--frozen'], install: 'uv sync --frozen --all-groups' },
  { name: 'poetry', exec: ['poetry', 'run'], install: 'poetry install' },
  { name: 'pdm', exec: ['pdm', 'run'], install: 'pdm sync' },
] as const;

/** Programs whose package has another name. */
const PYTHON_PACKAGES: Readonly<Record<string, string>> = {
  poe: 'poethepoet',
  just: 'rust-just',
  task: 'go-task-bin',
};

/** The nearest locked environment; given a program, the nearest that has it or that it manages. */
export async function pythonProject(
  start: Folder,
  program?: string,
): Promise<{ folder: Folder; manager: (typeof PYTHON_MANAGERS)[number] } | undefined> {
  for (const folder of start.lineage) {
    for (const manager of PYTHON_MANAGERS.filter(({ name }) => folder.has(`${name}.lock`))) {
      if (!program || manager.name === program) return { folder, manager };
      const lock = await folder.read(`${manager.name}.lock`);
      if (lock?.includes(`\nname = "${PYTHON_PACKAGES[program] ?? program}"\n`))
        return { folder, manager };
    }
  }
  return undefined;
}

/** The words that start a Python program from a folder. */
export async function pythonCommand(program: string, folder: Folder): Promise<string[]> {
  return [...((await pythonProject(folder, program))?.manager.exec ?? []), program];
}

/** The path from a folder to the nearest wrapper script of this name, such as `gradlew`. */
export function wrapperOf(name: string, { lineage }: Folder): string | undefined {
  const depth = lineage.findIndex((above) => above.has(name));
  return depth < 0 ? undefined : `${'../'.repeat(depth) || './'}${name}`;
}
