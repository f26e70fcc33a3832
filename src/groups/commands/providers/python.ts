import type { Folder } from '../../../project/folder.js';
import {
  pythonCommand,
  pythonPackageOf,
  pythonProject,
} from '../../../project/package-managers.js';
import { inFolder, type Provider, type SetupStep } from '../stack.js';

/** A hook repository that is named after its tool, and its tag, which may be a comment on a commit. */
const HOOK_VERSION =
  /\/(?:mirrors-)?(\w{1,40})(?:-pre-commit(?:-mirror)?)?(?:\.git)?["']?\n *rev: (?:.{40,50}# frozen: )?["']?v?(\d+\.[\w.]+)/g;

/** A pin such as `ruff==0.6.9`, in a requirements file, a dependency list or pre-commit's config. */
async function pinned(name: string, start: Folder): Promise<string> {
  for (const folder of start.lineage) {
    for (const file of folder.names.filter((one) =>
      /requirements.*\.txt$|^pyproject\.toml$/.test(one),
    )) {
      const pins = (await folder.read(file))?.match(/(?<![\w.-])[\w.-]{1,40}==\d[\w.]*/g);
      const pin = pins?.find((one) => one.startsWith(`${name}==`));
      if (pin) return pin;
    }
  }
  const hooks = (await start.lineage.at(-1)?.read('.pre-commit-config.yaml')) ?? '';
  const [, , version] = [...hooks.matchAll(HOOK_VERSION)].find(([, one]) => one === name) ?? [];
  return version ? `${name}==${version}` : name;
}

async function installAlone(program: string, folder: Folder): Promise<SetupStep> {
  if (program === 'uv' || program === 'uvx') return { uses: 'astral-sh/setup-uv@v7' };
  if (program.startsWith('python'))
    return { uses: 'actions/setup-python@v6', with: { 'python-version': '3.x' } };
  return { run: `pipx install ${await pinned(pythonPackageOf(program), folder)}` };
}

export const pypi: Provider = {
  programs: [
    'python',
    'python3',
    'uv',
    'uvx',
    'poetry',
    'pdm',
    'hatch',
    'tox',
    'nox',
    'poe',
    'pre-commit',
    'prek',
    'just',
    'task',
  ],

  launch: pythonCommand,

  async setup(program, start) {
    const found = await pythonProject(start, program);
    if (!found) return [await installAlone(program, start)];
    const { folder, manager } = found;
    return [
      await installAlone(manager.name, folder),
      { run: manager.install, ...inFolder(folder) },
    ];
  },
};

/** A Python regular expression on one line. One of several lines, or with `(?x)`, ignores white space. */
export function fromPythonPattern(source: string): string {
  return /\n|^\(\?x\)/.test(source) ? source.replace(/^\s*\(\?x\)|#.*|\s/g, '') : source;
}
