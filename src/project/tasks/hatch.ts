import { dig, isRecord, parseToml, stringsOf } from '../../support/formats.js';
import { commandLine } from '../../support/shell.js';
import type { Folder } from '../folder.js';
import { OpenTasks, openCall, type Runner } from './runner.js';
import { eachAfter, fillFields, pipInstall, placed, projectWith, UNKNOWN } from './scripts.js';

const ANALYSIS = 'hatch-static-analysis';
/** What `hatch fmt` runs unless the project has scripts of these names. */
const ANALYSIS_SCRIPTS = {
  'lint-check': 'ruff check{env:HATCH_FMT_ARGS:} {args:.}',
  'lint-fix': 'ruff check{env:HATCH_FMT_ARGS:} --fix {args:.}',
  'format-check': 'ruff format{env:HATCH_FMT_ARGS:} --check --diff {args:.}',
  'format-fix': 'ruff format{env:HATCH_FMT_ARGS:} {args:.}',
};
/** Stands for `hatch fmt`, which is no script. */
const FMT = ':fmt';
/** Ends scripts that call each other. */
const MAX_EXPANSIONS = 200;

type Table = Record<string, unknown>;

/** An environment and those that it inherits from, its own settings first. */
function lineageOf(envs: unknown, name: string): Table[] {
  const lineage: Table[] = [];
  let env = dig(envs, name);
  while (isRecord(env) && !lineage.includes(env)) {
    lineage.push(env);
    const isAlone = env.detached === true || name === ANALYSIS;
    env = isAlone ? undefined : dig(envs, stringsOf(env.template)[0] ?? 'default');
  }
  return name === ANALYSIS
    ? [...lineage, { scripts: ANALYSIS_SCRIPTS, dependencies: ['ruff'], detached: true }]
    : lineage;
}

function settingOf(lineage: readonly Table[], key: string): unknown {
  return lineage.find((env) => key in env)?.[key];
}

/** Unlike other settings, scripts are inherited one by one. */
function scriptsIn(lineage: readonly Table[]): Map<string, unknown> {
  const tables = lineage.flatMap((env) => [env.scripts, env['extra-scripts']]).filter(isRecord);
  return new Map(tables.reverse().flatMap((table) => Object.entries(table)));
}

function installsOf(lineage: readonly Table[]): string[] {
  const list = (key: string): string[] => stringsOf(settingOf(lineage, key));
  const isBare = ['skip-install', 'detached'].some((key) => settingOf(lineage, key) === true);
  return [
    ...pipInstall([
      ...list('dependencies'),
      ...list('extra-dependencies'),
      ...eachAfter('--group', list('dependency-groups')),
    ]),
    ...pipInstall(isBare && list('features').length === 0 ? [] : [projectWith(list('features'))]),
  ];
}

function fieldValue(field: string, args: string, variables: Table): string | undefined {
  const [kind, ...rest] = field.split(':');
  if (kind === 'args') return args || rest.join(':');
  if (kind === 'root') return '.';
  if (kind !== 'env') return /^[a-z_]+(?::|$)/.test(field) ? UNKNOWN : undefined;
  const [name = '', ...fallback] = rest;
  return stringsOf(variables[name])[0] ?? (fallback.length > 0 ? fallback.join(':') : `$${name}`);
}

/** `start` is a script of the environment or any other command, with its arguments. */
function commandsOf(lineage: readonly Table[], start: string, fmtArgs = ''): string[] {
  const scripts = scriptsIn(lineage);
  const variables = settingOf(lineage, 'env-vars');
  const known = { ...(variables as Table), HATCH_FMT_ARGS: fmtArgs };
  const fill = (text: string, args: string): string =>
    fillFields(text, (field) => fieldValue(field, args, known));
  let expansions = 0;
  const expand = (line: string, open: readonly string[]): string[] => {
    const [, name = '', args = ''] = /^(\S+)\s*(.*)/s.exec(line.trim()) ?? [];
    // The failure of a command after a hyphen does not count.
    if (name === '-') return [];
    if (!scripts.has(name) || open.includes(name) || expansions++ > MAX_EXPANSIONS) return [line];
    return stringsOf(scripts.get(name)).flatMap((step) =>
      expand(fill(step, args), [...open, name]),
    );
  };
  const env = Object.entries(variables ?? {}).map(
    ([name, value]) => [name, fill(String(value), '')] as const,
  );
  return expand(start, []).map((line) => placed(line, { env }));
}

/** Whether ruff's own settings say how long a line is, or extend a file that may. */
async function setsLineLength(folder: Folder): Promise<boolean> {
  const text = (await folder.read('.ruff.toml')) ?? (await folder.read('ruff.toml'));
  const shared = (await folder.read('pyproject.toml'))?.split(/^\[tool\.ruff\]/m)[1];
  return /^(?:line-length|extend) *=/m.test(text ?? shared?.split(/^\[/m)[0] ?? '');
}

function fmtScripts(envs: unknown, args: readonly string[], hasLength: boolean): string[] {
  const lineage = lineageOf(envs, ANALYSIS);
  // hatch gives ruff defaults of its own, with longer lines than ruff's.
  const fmtArgs = hasLength ? '' : ' --line-length=120';
  const has = (...flags: string[]): boolean => flags.some((flag) => args.includes(flag));
  const mode = has('--check') ? 'check' : 'fix';
  const passed = args.filter(
    (arg) => !/^(?:--check|--linter|-l|--formatter|-f|--sync|--)$/.test(arg),
  );
  const steps = [
    ...(has('--formatter', '-f') ? [] : [`lint-${mode}`]),
    ...(has('--linter', '-l') ? [] : [`format-${mode}`]),
  ];
  return [
    ...installsOf(lineage),
    ...steps.flatMap((step) => commandsOf(lineage, commandLine([step, ...passed]), fmtArgs)),
  ];
}

async function tasksOf(envs: unknown, folder: Folder): Promise<OpenTasks> {
  const hasLength = await setsLineLength(folder);
  const listed = Object.entries(envs ?? {}).flatMap(([name, env]) =>
    [...scriptsIn([env]).keys()].map((script) =>
      name === 'default' ? script : `${name}:${script}`,
    ),
  );
  return new OpenTasks(listed, (task, args) => {
    if (task === FMT) return fmtScripts(envs, args, hasLength);
    const [, name = 'default', script = ''] = /^(?:([^:]+):)?(.*)/s.exec(task) ?? [];
    // `test.py3.12` is one row of the matrix of `test`.
    const lineage = lineageOf(envs, dig(envs, name) ? name : name.replace(/\..*/, ''));
    if (lineage.length === 0 && name !== 'default') return undefined;
    return [...installsOf(lineage), ...commandsOf(lineage, commandLine([script, ...args]))];
  });
}

async function envsInPyproject(folder: Folder): Promise<unknown> {
  const text = (await folder.read('pyproject.toml')) ?? '';
  if (!/\btool\.hatch\.envs\b/.test(text)) return undefined;
  return dig(await parseToml(text, folder.pathOf('pyproject.toml')), 'tool', 'hatch', 'envs');
}

export const hatch: Runner = {
  name: 'hatch',
  files: ['hatch.toml', 'pyproject.toml'],
  ecosystem: 'Python',
  indirect: true,
  callers: ['hatch'],
  async read(text, path, folder) {
    if (!path.endsWith('hatch.toml')) return tasksOf(await envsInPyproject(folder), folder);
    const { envs } = await parseToml(text, path);
    return envs ? tasksOf(envs, folder) : undefined;
  },
  async calls(_program, args, folder) {
    const at = args.findIndex((arg) => arg === 'run' || arg === 'fmt');
    if (at < 0) return [];
    if (args[at] === 'fmt') return [openCall(folder, FMT, args.slice(at + 1))];
    const isEnvOption = (arg = ''): boolean => arg === '-e' || arg === '--env';
    // Options, and the `+py=3.12` that chooses rows of a matrix, come before the script.
    const first = args.findIndex(
      (arg, index) => index > at && !/^[-+]/.test(arg) && !isEnvOption(args[index - 1]),
    );
    if (first < 0) return [];
    const env = args.find((_, index) => index < first && isEnvOption(args[index - 1]));
    const task = `${env ? `${env}:` : ''}${args[first]}`.replace(/^default:/, '');
    return [openCall(folder, task, args.slice(first + 1))];
  },
  command: async (task) => ['hatch', 'run', task],
};
