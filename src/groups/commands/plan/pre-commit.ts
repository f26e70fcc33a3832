import { posix } from 'node:path';
import { below, type Folder } from '../../../project/folder.js';
import { dig, parseYaml, stringsOf } from '../../../support/formats.js';
import { memoize } from '../../../support/once.js';
import { type UserPattern, userPattern } from '../../../support/pattern.js';
import { commandLine } from '../../../support/shell.js';
import { wordSet } from '../../../support/word-list.js';
import { fromPythonPattern, pypi } from '../ecosystems/python.js';
import { analyseScript, type Effects, noEffects } from '../script/analyse.js';
import { launch } from '../stack.js';
import type { Check } from './job.js';
import { readName } from './task-names.js';
import { asOperand, checkMode } from './tool-check.js';

export const PRE_COMMIT_FILE = '.pre-commit-config.yaml';

/** Published hooks whose command is their id. */
const SAME_AS_ID = wordSet(`
  eslint oxlint stylelint flake8 pylint black isort codespell cspell yamllint shellcheck actionlint
  markdownlint markdownlint-cli2`);
/** The commands of other published hooks. Many write without saying so in the config. */
const ENTRIES: Readonly<Record<string, string>> = {
  ruff: 'ruff check',
  'ruff-check': 'ruff check',
  'ruff-format': 'ruff format --force-exclude',
  'black-jupyter': 'black',
  prettier: 'prettier --write',
  typos: 'typos --write-changes',
  rubocop: 'rubocop --autocorrect',
  'markdownlint-fix': 'markdownlint --fix',
};
/** Published hooks that only read. Any other may write, so it is never run. */
const READS_ONLY = wordSet(`
  debug-statements detect-private-key name-tests-test validate-pyproject rst-backticks
  rst-directive-colons rst-inline-touching-normal`);
const READ_ONLY_FAMILY =
  /^(?:check-(?!manifest|hooks-apply|useless-excludes|branch)|python-(?:no|use|check)-)[\w-]+$/;

/** pre-commit's file types whose ending is not their name. */
const ENDINGS = new Map(
  Object.entries({
    python: 'py',
    javascript: 'js mjs cjs',
    ts: 'ts mts cts',
    markdown: 'md',
    yaml: 'yml yaml',
    shell: 'sh bash',
    bash: 'sh bash',
    ruby: 'rb',
    rust: 'rs',
    kotlin: 'kt kts',
    'c++': 'cc cpp cxx hh hpp',
    'c#': 'cs',
    terraform: 'tf tfvars',
  }),
);
const ANY_TYPE = /^(?:file|text|(?:non-)?executable)$/;

interface Hook {
  readonly id: string;
  readonly local: boolean;
  readonly effects: Effects;
  readonly takesFiles: boolean;
  accepts(path: string): boolean;
}

export interface HookOffer {
  /** Hooks that only check, each run by pre-commit at the version that it pins. */
  readonly checks: Check[];
  /** The check modes of the tools in hooks that write. */
  readonly standIns: Check[];
  /** The small general hooks, such as check-yaml, as one command. */
  readonly basics?: Check;
}

/** `files` and `exclude`, of the hook and of the whole file. One that cannot be read narrows nothing. */
function filterOf(owners: readonly unknown[], folder: Folder): Hook['accepts'] {
  const patterns = (name: string): UserPattern[] =>
    owners
      .flatMap((owner) => stringsOf(dig(owner, name)))
      .flatMap((source) => {
        try {
          return [userPattern(fromPythonPattern(source), PRE_COMMIT_FILE)];
        } catch {
          return [];
        }
      });
  const [wanted, unwanted] = [patterns('files'), patterns('exclude')];
  return memoize((path: string) => {
    const inside = below(folder, path);
    return wanted.every((one) => one.test(inside)) && !unwanted.some((one) => one.test(inside));
  });
}

/** `types`, `types_or` and `exclude_types`, as far as a file's ending tells. */
function typeFilterOf(hook: unknown): Hook['accepts'] {
  const [all = [], some = [], none = []] = ['types', 'types_or', 'exclude_types'].map((name) =>
    stringsOf(dig(hook, name)),
  );
  return (path) => {
    const ending = posix.extname(path).slice(1);
    const hasEnding = (type: string): boolean =>
      (ENDINGS.get(type) ?? type).split(' ').includes(ending);
    // pre-commit tells the type of a file without an ending by its first line.
    const mayBe = (type: string): boolean => !ending || ANY_TYPE.test(type) || hasEnding(type);
    return all.every(mayBe) && (some.length === 0 || some.some(mayBe)) && !none.some(hasEnding);
  };
}

async function readHooks(folder: Folder): Promise<Hook[]> {
  const config = await parseYaml(
    (await folder.read(PRE_COMMIT_FILE)) ?? '',
    folder.pathOf(PRE_COMMIT_FILE),
  );
  const hooks: Hook[] = [];
  for (const repo of [dig(config, 'repos')].flat()) {
    for (const hook of [dig(repo, 'hooks')].flat()) {
      const [id] = stringsOf(dig(hook, 'id'));
      const stages = stringsOf(dig(hook, 'stages') ?? dig(config, 'default_stages') ?? 'commit');
      if (!id || !stages.some((stage) => /^(?:pre-)?commit$/.test(stage))) continue;
      const [entry = SAME_AS_ID.has(id) ? id : ENTRIES[id]] = stringsOf(dig(hook, 'entry'));
      const script = `${entry ?? id} ${commandLine(stringsOf(dig(hook, 'args')))}`;
      const [isNamed, isOfType] = [filterOf([config, hook], folder), typeFilterOf(hook)];
      hooks.push({
        id,
        local: dig(repo, 'repo') === 'local',
        effects: entry ? await analyseScript(script, folder) : noEffects(),
        takesFiles: dig(hook, 'pass_filenames') !== false,
        accepts: (path) => isOfType(path) && isNamed(path),
      });
    }
  }
  return hooks;
}

function onlyChecks({ id, local, effects }: Hook): boolean {
  const { writers, extras, unknown, uses } = effects;
  if (writers.length > 0 || extras.has('tests') || id.startsWith('-')) return false;
  return unknown.length === 0
    ? uses.length > 0
    : local && /lint/.test(id) && readName(id)?.group === 'lint';
}

export async function hookOffer(folder: Folder): Promise<HookOffer> {
  const hooks = await readHooks(folder);
  const path = folder.pathOf(PRE_COMMIT_FILE);
  // prek reads the same file. It is used where it is the one that the repository has locked.
  const isPrekLocked = (await launch(pypi, ['prek'], folder))[0] !== 'prek';
  const program = isPrekLocked ? 'prek' : 'pre-commit';
  const run = await launch(pypi, [program, 'run'], folder);
  const throughPreCommit = (effects: Effects, ...id: string[]): Omit<Check, 'reason'> => ({
    group: effects.uses[0]?.tool.groups[0] ?? 'lint',
    folder,
    basis: 'declared',
    command: [...run, ...id, '--files'],
    effects: { ...effects, programs: new Set([program]) },
    operands: (paths) => paths.map((one) => asOperand(folder, one)),
    whole: ['$(git ls-files)'],
  });

  const offer: HookOffer = { checks: [], standIns: [] };
  for (const hook of hooks) {
    const { id, effects, accepts, takesFiles } = hook;
    // pre-commit runs every hook of an id.
    if (hooks.filter((other) => other.id === id).every(onlyChecks)) {
      offer.checks.push({
        ...throughPreCommit(effects, id),
        accepts,
        reason: `${path} declares the hook "${id}".`,
      });
      continue;
    }
    for (const use of effects.uses) {
      const reason = `The hook "${id}" in ${path} changes files, so ${use.tool.name} runs in its check mode.`;
      const check = await checkMode(use, reason, takesFiles && effects.tasks.size === 0);
      if (check) offer.standIns.push({ ...check, accepts });
    }
  }
  const onlyReads = (id: string): boolean => READS_ONLY.has(id) || READ_ONLY_FAMILY.test(id);
  const others = hooks.filter(({ id, local }) => local || !onlyReads(id)).map(({ id }) => id);
  if (others.length === hooks.length) return offer;
  const env = others.length > 0 ? { SKIP: [...new Set(others)].join(',') } : undefined;
  const reason = `${path} declares general hooks that only read.`;
  return { ...offer, basics: { ...throughPreCommit(noEffects()), env, reason } };
}
