// The Python environment that a job runs in, where its tools being on the PATH is not enough.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Folder } from '../../../project/folder.js';
import type { Tools } from '../exec/executor.js';
import type { Check } from '../plan/job.js';
import { analyseScript } from '../script/analyse.js';
import { type Call, IS_PYTHON, managerOptions, PYTHON_MANAGERS } from './calls.js';
import { pythonTools, VENV_BIN, VENV_PYTHON, Venv } from './clients/pip.js';
import type { Installer } from './installer.js';
import { type Package, READS_DEPENDENCIES, sourcesOf } from './packages.js';
import { environmentAt, projectEnvironment } from './python-project.js';
import { hasOwnCopy, isOnPath, NO_TOOLS } from './tool.js';
import type { Choice } from './versions/choose.js';
import { type Install, readInstall } from './versions/installs.js';
import { pythonRange } from './versions/python-files.js';

export interface Need {
  readonly call: Call;
  readonly choice: Choice;
}

export const NO_SYNC = { UV_NO_SYNC: '1' };

/** Whether a program may import the project's dependencies. Of one that is not known, that is assumed. */
export function needsProject({ call, choice }: Need): boolean {
  const { program, managed } = call;
  if (choice.isAlone && !managed) return false;
  const isPython = choice.packages[0]?.registry === 'pypi';
  if (READS_DEPENDENCIES.has(program)) return isPython;
  return sourcesOf(program).length === 0 && (isPython || managed !== undefined);
}

function runsOwnCode({ program, args: [first = ''] }: Call): boolean {
  return program === 'unittest' || (IS_PYTHON.test(program) && first.endsWith('.py'));
}

function pythonPackages(needs: readonly Need[]): Package[] {
  const all = needs.flatMap(({ choice }) => choice.packages.slice(0, 1));
  return all.filter(
    (one, at) => one.registry === 'pypi' && all.findIndex(({ name }) => name === one.name) === at,
  );
}

/** Whether the job's own commands install the locked dependencies, as `uv sync` in a Makefile does. */
async function syncsItself({
  command,
  folder,
  effects,
  preparations = [],
}: Check): Promise<boolean> {
  // The effects of a check from CI hold the installs of the steps before it too.
  const script = typeof command === 'string' ? command : command.join(' ');
  const own = effects.installs.length > 0 ? [await analyseScript(script, folder)] : [];
  const commands = [...own, ...preparations.map((one) => one.effects)].flatMap(
    (one) => one.installs,
  );
  const read = await Promise.all(commands.map((one) => readInstall(one.words, one.folder)));
  return read.flat().some(({ kind }) => kind === 'sync');
}

/** The environment that a person, or an earlier step, has made for the project. */
export function ownVenv({ lineage }: Folder, installer: Installer): string | undefined {
  const { UV_PROJECT_ENVIRONMENT, VIRTUAL_ENV } = installer.env;
  return [
    UV_PROJECT_ENVIRONMENT,
    ...lineage.map((folder) => installer.pathOf(folder, '.venv')),
    VIRTUAL_ENV,
  ].find((path) => path && existsSync(join(path, VENV_PYTHON)));
}

async function allAreThere(needs: readonly Need[], installer: Installer): Promise<boolean> {
  for (const { call, choice } of needs.filter((need) => pythonPackages([need]).length > 0)) {
    if (await hasOwnCopy(call, choice, installer)) continue;
    // `uv run` and its like would start that copy beside an environment that it knows nothing of.
    const isApart =
      call.managed &&
      !installer.onPath(call.program)?.startsWith(ownVenv(call.folder, installer) ?? '\0');
    if (isApart || !(await isOnPath(call, choice, installer))) return false;
  }
  return true;
}

/** Without an environment of its own, a manager would make one in the repository, and fill it. */
async function emptyVenv(folder: Folder, installer: Installer): Promise<string> {
  const range = await pythonRange(folder);
  return installer.entry({
    name: 'python-empty',
    // Poetry refuses an environment whose Python is too old, so another PATH gets another try.
    key: [range, installer.onPath('python3')],
    proof: VENV_PYTHON,
    async build(place) {
      await Venv.create(place, 'a virtual environment', range, installer);
    },
  });
}

/** It goes after the job's other tools on the PATH. */
export async function pythonEnvironment(
  needs: readonly Need[],
  {
    check,
    installs,
    provide,
  }: { check: Check; installs: readonly Install[]; provide(program: string): Promise<Tools> },
  installer: Installer,
): Promise<Tools> {
  const calls = needs.map(({ call }) => call);
  const manager = calls.find(({ program }) => PYTHON_MANAGERS.has(program));
  const hasDependencies = installs.some(({ kind }) => kind !== 'alone');
  const scripts = needs.filter(({ call }) => hasDependencies && runsOwnCode(call));
  // These make an environment for each of their tasks.
  const isLeft = calls.some(({ program }) => /^(?:tox|nox|hatch)$/.test(program));
  const heavy = isLeft ? [] : [...needs.filter(needsProject), ...scripts];
  const inside = needs.filter((need) => heavy.includes(need) || need.call.asModule);
  const syncs = await syncsItself(check);
  const { folder } = inside[0]?.call ?? manager ?? check;
  const use = (venv: string): Tools => ({
    paths: [join(venv, VENV_BIN)],
    env: { ...environmentAt(venv), ...NO_SYNC },
  });
  const tools = pythonPackages(inside);

  if (inside.length > 0 && !syncs && (await allAreThere(inside, installer))) {
    const own = ownVenv(folder, installer);
    if (own) return manager ? { paths: [], env: { ...environmentAt(own), ...NO_SYNC } } : NO_TOOLS;
    if (!manager && scripts.length === 0) return NO_TOOLS;
  }
  if (heavy.length > 0 || syncs) {
    const wrappers = managerOptions(check);
    return use(
      await installer.entry(
        await projectEnvironment({ folder, tools, installs, wrappers, provide }, installer),
      ),
    );
  }
  if (tools.length > 0)
    return use(await installer.entry(await pythonTools(tools, folder, installer)));
  const hasPython = installer.onPath('python3') ?? installer.onPath('python');
  if (!manager || !hasPython) return NO_TOOLS;
  return { ...use(await emptyVenv(folder, installer)), paths: [] };
}
