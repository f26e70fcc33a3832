import type { Clue, Folder } from '../../../project/folder.js';
import {
  type NodeProject,
  nodeProject,
  packageJson,
  YARN_BERRY,
} from '../../../project/package-managers.js';
import { dig } from '../../../support/formats.js';
import type { Provider, SetupStep } from '../stack.js';

const VERSION_FILES: readonly Clue[] = [{ file: /^\.(?:nvmrc|node-version)$/ }];

/** Programs whose package has another name. */
const PACKAGES: Readonly<Record<string, string>> = {
  biome: '@biomejs/biome',
  markdownlint: 'markdownlint-cli',
};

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

/** The nearest package that lists the program's package among its dependencies. */
async function dependent(program: string, start: Folder): Promise<Folder | undefined> {
  for (const folder of start.lineage) {
    if ((await dependenciesOf(folder)).includes(PACKAGES[program] ?? program)) return folder;
  }
  return undefined;
}

async function managerSetup({ folder, manager }: NodeProject): Promise<SetupStep[]> {
  if (manager.name === 'bun') return [{ uses: 'oven-sh/setup-bun@v2' }];
  if (manager === YARN_BERRY) return [{ run: 'corepack enable' }];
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
    const fromRoot = manager === YARN_BERRY && owner !== folder && folder.has('package.json');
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
