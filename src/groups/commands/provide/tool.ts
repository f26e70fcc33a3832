import { join } from 'node:path';
import type { Folder } from '../../../project/folder.js';
import type { Tools } from '../exec/executor.js';
import { type Entry, finishedBuild } from './cache.js';
import type { Call } from './calls.js';
import { goTool } from './clients/go.js';
import { NODE_BIN, nodeTool } from './clients/npm.js';
import { PROGRAMS, pythonTools } from './clients/pip.js';
import { crate } from './clients/rust.js';
import type { Installer } from './installer.js';
import type { Package, Registry } from './packages.js';
import type { Choice } from './versions/choose.js';
import { exactVersion, satisfies } from './versions/range.js';

interface Client {
  /** One of these must be on the PATH. */
  readonly programs: readonly string[];
  /** Where an entry has its programs. */
  readonly bin: string;
  entry(tool: Package, folder: Folder, installer: Installer): Entry | Promise<Entry>;
}

const CLIENTS: Readonly<Record<Registry, Client>> = {
  pypi: {
    programs: ['python3', 'python'],
    bin: PROGRAMS,
    entry: (tool, ...rest) => pythonTools([tool], ...rest),
  },
  npm: { programs: ['npm'], bin: NODE_BIN, entry: nodeTool },
  go: { programs: ['go'], bin: 'bin', entry: goTool },
  crates: {
    programs: ['cargo'],
    bin: 'bin',
    entry: (tool, _, installer) => crate(tool, installer),
  },
};

export const NO_TOOLS: Tools = { paths: [], env: {} };

async function fits(
  file: string,
  { folder }: Call,
  { range }: Choice,
  installer: Installer,
): Promise<boolean> {
  const cwd = installer.pathOf(folder);
  if (range.length === 0) return installer.works(file, cwd);
  const version = await installer.versionOf(file, cwd, range);
  return version !== undefined && satisfies(version, range);
}

/** A copy in `.venv` or `node_modules` is the project's choice, unless CI or a hook has another. */
export async function hasOwnCopy(
  call: Call,
  choice: Choice,
  installer: Installer,
): Promise<boolean> {
  const file = installer.inProject(call.program, call.folder);
  return file !== undefined && (!choice.isPinned || fits(file, call, choice, installer));
}

export async function isOnPath(call: Call, choice: Choice, installer: Installer): Promise<boolean> {
  const file = installer.onPath(call.program);
  // Nothing tells which plugins that copy has, and a copy of the project's would come before it.
  const isDoubtful =
    choice.packages[0]?.companions?.length || installer.inProject(call.program, call.folder);
  return file !== undefined && !isDoubtful && fits(file, call, choice, installer);
}

/** Makes one program available, in a place of its own if no copy that is there will do. */
export async function provideTool(
  call: Call,
  choice: Choice,
  installer: Installer,
): Promise<Tools> {
  const tool = choice.packages.find(({ registry }) =>
    CLIENTS[registry].programs.some((name) => installer.onPath(name)),
  );
  if (!tool || (await hasOwnCopy(call, choice, installer))) return NO_TOOLS;
  const { bin, entry: entryOf } = CLIENTS[tool.registry];
  const entry = await entryOf(tool, call.folder, installer);
  // With the very version at hand, no other copy need be asked for its own.
  const isAtHand = exactVersion(tool.range) && finishedBuild(installer.cache, entry);
  if (!isAtHand && (await isOnPath(call, choice, installer))) return NO_TOOLS;
  const place = await installer.entry(entry);
  const hasPlugins = tool.registry === 'npm' && tool.companions?.length;
  return {
    paths: [join(place, bin)],
    env: hasPlugins ? { NODE_PATH: join(place, 'node_modules') } : {},
  };
}
