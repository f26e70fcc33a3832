import type { Folder } from '../folder.js';
import { inFolder, type Provider, type SetupStep } from '../stack.js';

interface Environment {
  readonly lockfile: string;
  readonly run: readonly [string, ...string[]];
  readonly install: string;
}

const ENVIRONMENTS: readonly Environment[] = [
  // Without --frozen, uv would bring a stale lockfile up to date.
  { lockfile: 'uv.lock', run: ['uv', 'run', '--frozen'], install: 'uv sync --frozen --all-groups' },
  { lockfile: 'poetry.lock', run: ['poetry', 'run'], install: 'poetry install' },
  { lockfile: 'pdm.lock', run: ['pdm', 'run'], install: 'pdm sync' },
];

/** Programs whose package has another name. */
const PACKAGES: Readonly<Record<string, string>> = {
  poe: 'poethepoet',
  just: 'rust-just',
  task: 'go-task-bin',
};

/** A hook repository that is named after its tool, and its tag, which may be a comment on a commit. */
const HOOK_VERSION =
  /\/(?:mirrors-)?(\w{1,40})(?:-pre-commit(?:-mirror)?)?(?:\.git)?["']?\n *rev: (?:.{40,50}# frozen: )?["']?v?(\d+\.[\w.]+)/g;

/** The nearest locked environment that has the program, or that the program manages. */
async function environmentOf(
  program: string,
  start: Folder,
): Promise<{ folder: Folder; environment: Environment } | undefined> {
  const entry = `\nname = "${PACKAGES[program] ?? program}"\n`;
  for (const folder of start.lineage) {
    for (const environment of ENVIRONMENTS) {
      const lock = await folder.read(environment.lockfile);
      if (lock === undefined) continue;
      if (environment.run[0] === program || lock.includes(entry)) return { folder, environment };
    }
  }
  return undefined;
}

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
  return { run: `pipx install ${await pinned(PACKAGES[program] ?? program, folder)}` };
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

  async launch(program, folder) {
    return [...((await environmentOf(program, folder))?.environment.run ?? []), program];
  },

  async setup(program, start) {
    const found = await environmentOf(program, start);
    if (!found) return [await installAlone(program, start)];
    const { folder, environment } = found;
    return [
      await installAlone(environment.run[0], folder),
      { run: environment.install, ...inFolder(folder) },
    ];
  },
};

/** A Python regular expression on one line. One of several lines, or with `(?x)`, ignores white space. */
export function fromPythonPattern(source: string): string {
  return /\n|^\(\?x\)/.test(source) ? source.replace(/^\s*\(\?x\)|#.*|\s/g, '') : source;
}
