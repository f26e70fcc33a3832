// What the published hooks that pr-ship knows would run, so that their repositories need not be cloned.

import type { Folder } from '../../../project/folder.js';
import { stringsOf } from '../../../support/formats.js';
import { wordList } from '../../../support/word-list.js';
import { type Package, programOf, type Registry, sourcesOf } from '../provide/packages.js';
import { parseSpecs } from '../provide/versions/specs.js';
import { type HookEntry, type HookSettings, hookEntries } from './hook-config.js';

/** As in a hook's manifest. `always` are options of its entry, which must outlive a check mode. */
export type Manifest = HookSettings & {
  readonly entry: string;
  readonly always?: readonly string[];
};

const PYTHON = { types: ['python'] };
const RUFF_CHECK = { entry: 'ruff check', always: ['--force-exclude'] };
const BIOME = { always: ['--files-ignore-unknown=true', '--no-errors-on-unmatched'] };
const GOLANGCI = { entry: 'golangci-lint run --fix' };

/** Many write without saying so in the config. */
const TOOL_HOOKS: Readonly<Record<string, Manifest>> = {
  ...Object.fromEntries(
    wordList(`oxlint stylelint flake8 pylint black isort codespell yamllint shellcheck actionlint
      markdownlint markdownlint-cli2`).map((id) => [id, { entry: id }]),
  ),
  ruff: RUFF_CHECK,
  'ruff-check': RUFF_CHECK,
  'ruff-format': { entry: 'ruff format --force-exclude' },
  'black-jupyter': { entry: 'black' },
  yapf: { entry: 'yapf', args: ['--in-place'] },
  mypy: {
    entry: 'mypy',
    args: ['--ignore-missing-imports', '--scripts-are-modules'],
    types_or: ['python', 'pyi'],
  },
  eslint: { entry: 'eslint', types: ['javascript'] },
  prettier: { entry: 'prettier --write', always: ['--ignore-unknown'] },
  'biome-check': { ...BIOME, entry: 'biome check --write' },
  'biome-ci': { ...BIOME, entry: 'biome ci' },
  'biome-format': { ...BIOME, entry: 'biome format --write' },
  'biome-lint': { ...BIOME, entry: 'biome lint --write' },
  cspell: { entry: 'cspell', args: ['--no-must-find-files', '--no-progress', '--no-summary'] },
  typos: { entry: 'typos', args: ['--write-changes'], always: ['--force-exclude'] },
  'markdownlint-fix': { entry: 'markdownlint --fix' },
  'golangci-lint': GOLANGCI,
  'golangci-lint-full': GOLANGCI,
  'clang-format': { entry: 'clang-format -i', args: ['-style=file'], always: ['--Werror'] },
  rubocop: { entry: 'rubocop', args: ['--autocorrect'], always: ['--force-exclusion'] },
};

/** The hooks of pre-commit-hooks that only read, and that do not need a commit to be under way. */
const SMALL_HOOKS: Readonly<Record<string, Manifest>> = {
  ...Object.fromEntries([
    ...wordList('json toml xml yaml').map((type) => [
      `check-${type}`,
      { entry: `check-${type}`, types: [type] },
    ]),
    ...wordList('check-ast check-builtin-literals check-docstring-first').map((id) => [
      id,
      { entry: id, ...PYTHON },
    ]),
    ...wordList(`check-case-conflict check-merge-conflict check-shebang-scripts-are-executable
      check-vcs-permalinks detect-private-key`).map((id) => [id, { entry: id }]),
  ]),
  'debug-statements': { entry: 'debug-statement-hook', ...PYTHON },
  'name-tests-test': { entry: 'name-tests-test', files: String.raw`(^|/)tests/.+\.py$` },
};
/** Ruby's linter of that name, whose rules and config are others. */
const NAMESAKE = /\/markdownlint\/markdownlint(?:\.git)?$/;

export function isSmallHook({ id }: HookEntry): boolean {
  return Object.hasOwn(SMALL_HOOKS, id);
}

export function manifestOf(hook: HookEntry): Manifest | undefined {
  if (hook.repo === 'local' || NAMESAKE.test(hook.repo)) return undefined;
  return [SMALL_HOOKS, TOOL_HOOKS].find((table) => Object.hasOwn(table, hook.id))?.[hook.id];
}

/** What pre-commit would install for a hook. */
export interface HookEnvironment {
  readonly registry: Registry;
  /** The tool's own comes first. */
  readonly specs: readonly string[];
  readonly pins: Readonly<Record<string, string>>;
}

const LANGUAGES = new Map<unknown, Registry>([
  ['python', 'pypi'],
  ['node', 'npm'],
  ['golang', 'go'],
]);

export function environmentOf(hook: HookEntry): HookEnvironment | undefined {
  const added = stringsOf(hook.settings.additional_dependencies);
  if (hook.repo === 'local') {
    const registry = LANGUAGES.get(hook.settings.language);
    return registry && added.length > 0 ? { registry, specs: added, pins: {} } : undefined;
  }
  const [program = ''] = manifestOf(hook)?.entry.split(' ') ?? [];
  // The tags of a repository that is not named after the package are not its versions.
  const place = hook.repo.toLowerCase().split('/').slice(-2).join('/');
  const source = sourcesOf(program).find((one) => place.includes(programOf(one)));
  if (!source) return undefined;
  const { registry, name } = source;
  // A mirror that has been given up is kept going by naming the tool again.
  const own = added.find((spec) => parseSpecs(registry, [spec])[0]?.name === name);
  if (own) return { registry, specs: [own, ...added.filter((spec) => spec !== own)], pins: {} };
  // cspell's hook has patch numbers of its own.
  const version = program === 'cspell' ? hook.version?.split('.', 2).join('.') : hook.version;
  const spec = version ? `${name}@${version}` : name;
  return { registry, specs: [spec, ...added], pins: version ? { [program]: version } : {} };
}

/** The tools of all the hooks above a folder, each with what its hook adds. */
export async function hookPackages({ lineage }: Folder): Promise<Package[]> {
  const hooks = await Promise.all(lineage.map((folder) => hookEntries(folder).catch(() => [])));
  return hooks.flat().flatMap((hook) => {
    const { registry = 'pypi', specs = [] } = environmentOf(hook) ?? {};
    const [tool, ...companions] = parseSpecs(registry, specs);
    return tool ? [{ ...tool, companions }] : [];
  });
}
