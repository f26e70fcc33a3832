import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import type { Folder } from '../../../../project/folder.js';
import { type Entry, textOf } from '../cache.js';
import { InstallError, type Installer } from '../installer.js';
import type { Package } from '../packages.js';
import { pythonRange } from '../versions/python-files.js';
import { pythonLock } from '../versions/python-lock.js';
import { compareVersions, exactVersion, forPip, type Range, satisfies } from '../versions/range.js';

const IS_WINDOWS = process.platform === 'win32';
export const VENV_BIN = IS_WINDOWS ? 'Scripts' : 'bin';
export const VENV_PYTHON = join(VENV_BIN, IS_WINDOWS ? 'python.exe' : 'python');
/** A tool's programs without its interpreter, which must not take the place of the project's. */
export const PROGRAMS = 'programs';
const OF_THE_VENV = /^(?:python|pip(?!x)|(?:de)?activate)/i;
/** Settings of a person's that would send the packages elsewhere, or hide them. */
const OWN_PLACE = {
  PIP_USER: '0',
  PIP_TARGET: undefined,
  PIP_PREFIX: undefined,
  PIP_REQUIRE_VIRTUALENV: '0',
  PYTHONPATH: undefined,
};

export function requirementOf({ name, extras, range, marker }: Package): string {
  return `${name}${extras ? `[${extras.join(',')}]` : ''}${forPip(range)}${marker ? `; ${marker}` : ''}`;
}

/** The other Pythons that a runner's image or pyenv holds, the newest first. */
function otherPythons({
  RUNNER_TOOL_CACHE: image,
  PYENV_ROOT: pyenv,
}: NodeJS.ProcessEnv): string[] {
  const inside = IS_WINDOWS ? 'python.exe' : 'bin/python3';
  const homes = [
    [image && join(image, 'Python'), join(process.arch, inside)],
    [pyenv && join(pyenv, 'versions'), inside],
  ];
  return homes.flatMap(([home, file = '']) =>
    (home && existsSync(home) ? readdirSync(home) : [])
      .sort((a, b) => compareVersions(b, a))
      .map((version) => join(home ?? '', version, file))
      .filter(existsSync),
  );
}

/** The usual Python, unless the project needs another that is there too: a linter parses with its own. */
async function pythonFor(range: Range, installer: Installer): Promise<string> {
  const usual = ['python3', 'python'].flatMap((name) => installer.onPath(name) ?? []);
  for (const file of range.length > 0 ? [...usual, ...otherPythons(installer.env)] : []) {
    const version = await installer.versionOf(file, installer.cache);
    if (version && satisfies(version, range)) return file;
  }
  return usual[0] ?? 'python3';
}

/** A new virtual environment. It runs outside the repository, whose settings so cannot reach the cache. */
export class Venv {
  private constructor(
    readonly folder: string,
    private readonly what: string,
    private readonly base: string,
    private readonly installer: Installer,
  ) {}

  static async create(
    folder: string,
    what: string,
    range: Range,
    installer: Installer,
  ): Promise<Venv> {
    const python = await pythonFor(range, installer);
    await installer.must(what, [python, '-m', 'venv', '--without-pip', '.'], folder);
    // A version manager's shim might start another Python in the repository than it did here.
    const base = /^executable = (.+)/m.exec(textOf(join(folder, 'pyvenv.cfg')) ?? '')?.[1];
    return new Venv(folder, what, base ?? python, installer);
  }

  /** A requirements file names folders from `cwd`. */
  async install(
    packages: readonly Package[],
    more: readonly string[] = [],
    cwd = this.folder,
  ): Promise<void> {
    const { folder, what, installer } = this;
    const python = join(folder, VENV_PYTHON);
    const args = ['install', '--no-input', ...more, ...packages.map(requirementOf)];
    const env = { ...OWN_PLACE, PIP_DISABLE_PIP_VERSION_CHECK: '1' };
    try {
      await installer.must(what, [this.base, '-m', 'pip', '--python', python, ...args], cwd, env);
    } catch (error) {
      // Giving the environment a pip of its own takes seconds, so it is the second choice.
      const output = error instanceof InstallError ? error.fault.result.output : '';
      if (!/no such option: --python|No module named pip/.test(output)) throw error;
      await installer.must(what, [python, '-m', 'ensurepip'], folder, env);
      await installer.must(what, [python, '-m', 'pip', ...args], cwd, env);
    }
  }
}

function exposePrograms(venv: string): void {
  mkdirSync(join(venv, PROGRAMS));
  for (const name of readdirSync(join(venv, VENV_BIN)).filter((one) => !OF_THE_VENV.test(one))) {
    (IS_WINDOWS ? copyFileSync : symlinkSync)(
      join(venv, VENV_BIN, name),
      join(venv, PROGRAMS, name),
    );
  }
}

/** What a locked tool depends on decides its verdict too, as pycodestyle does flake8's. */
async function constraintsFor(
  packages: readonly Package[],
  { lineage }: Folder,
): Promise<string[]> {
  for (const folder of lineage) {
    const lock = await pythonLock(folder);
    const isLocked = ({ name, range }: Package): boolean =>
      lock.packages.some((one) => one.name === name && forPip(one.range) === forPip(range));
    if (packages.every(isLocked))
      return lock.below(packages.map(({ name }) => name)).map(requirementOf);
  }
  return [];
}

/** An environment with some tools and their plugins, and nothing of the project. */
export async function pythonTools(
  tools: readonly Package[],
  folder: Folder,
  installer: Installer,
): Promise<Entry> {
  const packages = tools.flatMap((tool) => [
    // Before Python 3.11, codespell needs the extra to read pyproject.toml.
    { ...tool, extras: tool.extras ?? (tool.name === 'codespell' ? ['toml'] : undefined) },
    ...(tool.companions ?? []),
  ]);
  const [range, constraints] = [await pythonRange(folder), await constraintsFor(packages, folder)];
  const what = tools.map(requirementOf).join(', ');
  return {
    name: what,
    key: ['pypi', packages.map(requirementOf), constraints, range],
    floats: tools.some((tool) => !exactVersion(tool.range)),
    proof: VENV_PYTHON,
    build: (place) =>
      installer.showing(what, async () => {
        const venv = await Venv.create(place, what, range, installer);
        writeFileSync(join(place, 'constraints.txt'), constraints.join('\n'));
        await venv
          .install(packages, constraints.length > 0 ? ['-c', 'constraints.txt'] : [])
          .catch((error: unknown) => {
            // The lock may be for another Python than this one.
            if (constraints.length === 0) throw error;
            return venv.install(packages);
          });
        exposePrograms(place);
      }),
  };
}
