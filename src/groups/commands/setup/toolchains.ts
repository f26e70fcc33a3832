// The steps that set up a language where CI shows none, at the version that the repository's files pin.

import type { Clue, Folder } from '../../../project/folder.js';
import { manifestsOf } from '../../../project/manifests/index.js';
import { providerOf } from '../ecosystems/index.js';
import { type Registry, sourcesOf } from '../provide/packages.js';
import { actionFor } from './actions.js';
import { type Inputs, inFolder, type SetupStep, using } from './step.js';

function toolVersions(tool: string): Clue {
  return { file: '.tool-versions', holding: new RegExp(`^${tool} `, 'm') };
}

/** Names the nearest file that pins a version, in the input that the action has for that. */
async function pinFile(input: string, folder: Folder, clues: Clue[]): Promise<Inputs | undefined> {
  const pin = await folder.findAbove(clues);
  return pin && { [input]: pin.path };
}

export const GEMFILE: readonly Clue[] = [{ file: /^(?:Gemfile|gems\.rb)$/ }];
/** The Python of GitHub's Ubuntu runner is 3.12. */
const NEEDS_NEWER_PYTHON = /^requires-python *= *["'][>~=]= *3\.(?:1[3-9]|[2-9]\d)/m;

/** The inputs of each toolchain's action. `undefined` where the runner's own will do. */
const TOOLCHAINS = {
  node: async (folder) =>
    (await pinFile('node-version-file', folder, [
      { file: /^\.(?:nvmrc|node-version)$/ },
      toolVersions('node(?:js)?'),
    ])) ?? { 'node-version': 'lts/*' },
  python: (folder) =>
    pinFile('python-version-file', folder, [
      { file: '.python-version' },
      toolVersions('python'),
      { file: 'pyproject.toml', holding: NEEDS_NEWER_PYTHON },
    ]),
  async go(folder): Promise<Inputs> {
    const module = await folder.findAbove(manifestsOf('Go'));
    // With no module to take a key from, the action warns that it cannot cache.
    return module ? { 'go-version-file': module.path } : { 'go-version': 'stable', cache: false };
  },
  cargo: async () => undefined,
  java: async (folder) => ({
    distribution: 'temurin',
    ...((await pinFile('java-version-file', folder, [
      { file: '.java-version' },
      toolVersions('java'),
    ])) ?? { 'java-version': 21 }),
  }),
  async ruby(folder) {
    const gemfile = await folder.findAbove(GEMFILE);
    // The action looks for a pin only where it runs.
    const home = gemfile?.folder ?? folder.lineage.at(-1);
    const isPinned = await home?.find([{ file: '.ruby-version' }, toolVersions('ruby')]);
    return {
      ...(!isPinned && { 'ruby-version': 'ruby' }),
      ...(gemfile && { 'bundler-cache': true, ...inFolder(gemfile.folder) }),
    };
  },
  php: async (folder) =>
    (await pinFile('php-version-file', folder, [{ file: '.php-version' }])) ?? {},
  deno: async () => ({}),
  dotnet: async (folder) =>
    (await pinFile('global-json-file', folder, [{ file: 'global.json', holding: /"sdk"/ }])) ?? {},
  terraform: async () => ({}),
} satisfies Record<string, (folder: Folder) => Promise<Inputs | undefined>>;

export type Toolchain = keyof typeof TOOLCHAINS;

const CLIENT_OF: Readonly<Record<Registry, Toolchain>> = {
  pypi: 'python',
  npm: 'node',
  go: 'go',
  crates: 'cargo',
};

function isToolchain(name: string | undefined): name is Toolchain {
  return name !== undefined && Object.hasOwn(TOOLCHAINS, name);
}

/** The toolchain that a program is part of, or is installed with. */
export function toolchainOf(program: string): Toolchain | undefined {
  if (program.endsWith('csharpier')) return 'dotnet';
  const [source] = sourcesOf(program);
  return providerOf(program)?.programs.find(isToolchain) ?? (source && CLIENT_OF[source.registry]);
}

export async function toolchainSteps(toolchain: Toolchain, folder: Folder): Promise<SetupStep[]> {
  const inputs = await TOOLCHAINS[toolchain](folder);
  return inputs ? [using(actionFor(toolchain), inputs)] : [];
}
