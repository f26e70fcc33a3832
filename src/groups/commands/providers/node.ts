import { isTest } from '../../../project/file-kinds.js';
import { dig, parseJson } from '../../../support/formats.js';
import type { Clue, Folder } from '../folder.js';
import type { Provider, SetupStep } from '../stack.js';

export interface PackageManager {
  readonly name: 'npm' | 'pnpm' | 'yarn' | 'bun';
  readonly lockfiles: readonly string[];
  /** Starts a program of an installed package, and never downloads one. */
  readonly exec: readonly string[];
  /** Installs exactly what the lockfile says, without lifecycle scripts. */
  readonly install: readonly string[];
}

const FROZEN = ['install', '--frozen-lockfile', '--ignore-scripts'];
const NPM: PackageManager = {
  name: 'npm',
  lockfiles: ['package-lock.json', 'npm-shrinkwrap.json'],
  exec: ['npx', '--no-install'],
  install: ['npm', 'ci', '--ignore-scripts', '--include=dev', '--no-audit', '--no-fund'],
};
// npm comes last: a stray package-lock.json beside another lockfile is the common accident.
const MANAGERS: readonly PackageManager[] = [
  {
    name: 'pnpm',
    lockfiles: ['pnpm-lock.yaml'],
    exec: ['pnpm', 'exec'],
    install: ['pnpm', ...FROZEN],
  },
  {
    name: 'bun',
    lockfiles: ['bun.lock', 'bun.lockb'],
    exec: ['bun', 'run'],
    install: ['bun', ...FROZEN],
  },
  { name: 'yarn', lockfiles: ['yarn.lock'], exec: ['yarn', 'run'], install: ['yarn', ...FROZEN] },
  NPM,
];
const BERRY: readonly Clue[] = [
  { file: '.yarnrc.yml' },
  { file: 'package.json', holding: /"packageManager"\s*:\s*"yarn@(?!1\.)/ },
];
const BERRY_INSTALL = ['yarn', 'install', '--immutable', '--mode=skip-build'];
const VERSION_FILES: readonly Clue[] = [{ file: /^\.(?:nvmrc|node-version)$/ }];

/** Programs whose package has another name. */
const PACKAGES: Readonly<Record<string, string>> = {
  biome: '@biomejs/biome',
  markdownlint: 'markdownlint-cli',
};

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

async function dependenciesOf(folder: Folder): Promise<string[]> {
  const manifest = await packageJson(folder);
  return ['dependencies', 'devDependencies'].flatMap((kind) =>
    Object.keys(dig(manifest, kind) ?? {}),
  );
}

/** The dependencies of a folder's package and of every package above it. */
export async function dependenciesInReach({ lineage }: Folder): Promise<string[]> {
  return (await Promise.all(lineage.map(dependenciesOf))).flat();
}

/** The nearest folder with a lockfile or a named package manager, else the nearest package. */
export async function nodeProject(start: Folder): Promise<NodeProject> {
  const packages = start.lineage.filter((folder) => folder.has('package.json'));
  const hasLock = (folder: Folder, { lockfiles }: PackageManager): boolean =>
    lockfiles.some((name) => folder.has(name));
  const locked = packages.find((folder) => MANAGERS.some((manager) => hasLock(folder, manager)));
  for (const folder of locked ? [locked] : packages) {
    const named = String(dig(await packageJson(folder), 'packageManager')).split('@', 1)[0];
    const manager =
      MANAGERS.find(({ name }) => name === named) ?? MANAGERS.find((one) => hasLock(folder, one));
    if (!manager) continue;
    const berry = manager.name === 'yarn' && (await folder.find(BERRY));
    return {
      folder,
      manager: berry ? { ...manager, install: BERRY_INSTALL } : manager,
      locked: hasLock(folder, manager),
    };
  }
  return { folder: packages[0] ?? start, manager: NPM, locked: false };
}

/** The nearest package that lists the program's package among its dependencies. */
async function dependent(program: string, start: Folder): Promise<Folder | undefined> {
  for (const folder of start.lineage) {
    if ((await dependenciesOf(folder)).includes(PACKAGES[program] ?? program)) return folder;
  }
  return undefined;
}

async function managerSetup({ folder, manager }: NodeProject): Promise<SetupStep[]> {
  if (manager.name === 'bun') return [{ uses: 'oven-sh/setup-bun@v2' }];
  if (manager.install === BERRY_INSTALL) return [{ run: 'corepack enable' }];
  if (manager.name !== 'pnpm') return [];
  const pinned = dig(await packageJson(folder), 'packageManager') !== undefined;
  const uses = 'pnpm/action-setup@v4';
  if (!pinned) return [{ uses, with: { version: 10 } }];
  return [
    folder.path ? { uses, with: { package_json_file: folder.pathOf('package.json') } } : { uses },
  ];
}

export const node: Provider = {
  programs: ['node', 'npm', 'npx', 'pnpm', 'yarn', 'bun', 'bunx'],

  async launch(program, folder) {
    const owner = await dependent(program, folder);
    if (!owner) return [program];
    const { manager } = await nodeProject(folder);
    // Yarn 2 and later show a workspace only the programs that it lists itself.
    const fromRoot =
      manager.install === BERRY_INSTALL && owner !== folder && folder.has('package.json');
    return [...manager.exec, ...(fromRoot ? ['--top-level'] : []), program];
  },

  async setup(program, folder) {
    const project = await nodeProject(folder);
    const pin = await folder.findAbove(VERSION_FILES);
    const version = pin ? { 'node-version-file': pin.path } : { 'node-version': 'lts/*' };
    const steps = [
      { uses: 'actions/setup-node@v6', with: version },
      ...(await managerSetup(project)),
    ];
    if (node.programs.includes(program) || (await dependent(program, folder))) return steps;
    return [...steps, { run: `npm install --global ${PACKAGES[program] ?? program}` }];
  },
};
