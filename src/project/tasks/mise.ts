import { posix } from 'node:path';
import { dig, isRecord, parseToml, stringsOf } from '../../support/formats.js';
import { commandLine } from '../../support/shell.js';
import { escapeRegExp, wordList, wordSet } from '../../support/word-list.js';
import type { Folder } from '../folder.js';
import { toolInstalls } from './mise-tools.js';
import { type Call, expand, OpenTasks, openCall, type Runner } from './runner.js';
import { placed, wayBack } from './scripts.js';

/** mise merges all that there are. An earlier one wins. */
const FILES = wordList('.mise.toml mise.toml .config/mise.toml .config/mise/config.toml');
/** Each script in these is a task. */
const TASK_FOLDERS = wordList('mise-tasks .mise-tasks mise/tasks .mise/tasks .config/mise/tasks');
const TAKES_VALUE = wordSet('-C --cd -j --jobs -E --env -o --output -t --tool -s --shell');
const REFERENCE = /\{\{ *([\w.]+) *\}\}/g;
/** Stands for `mise exec`, which runs any command with the tools. */
const EXEC = ':exec';

type Table = Record<string, unknown>;

function plainValues(table: unknown, prefix = ''): [string, string][] {
  return Object.entries(table ?? {})
    .filter(([, value]) => typeof value === 'string' || typeof value === 'number')
    .map(([name, value]) => [prefix + name, String(value)]);
}

function dependencies(value: unknown): string[] {
  return [value ?? []].flat().flatMap((needed) => {
    const args = commandLine(stringsOf(dig(needed, 'args')));
    const names = stringsOf(dig(needed, 'task') ?? dig(needed, 'tasks') ?? needed);
    return names.map((name) => `mise run ${name} ${args}`.trim());
  });
}

function scriptsOf(task: unknown, args: readonly string[], config: Table, lock: unknown): string[] {
  const [dir = '.'] = stringsOf(dig(task, 'dir') ?? dig(config, 'task_config', 'dir'));
  const folder = posix.join('.', dir.replace(/^\{\{ *(?:config_root|cwd) *\}\}/, '.'));
  const variables = new Map([
    ['config_root', wayBack(folder)],
    ...plainValues(config.vars, 'vars.'),
    ...plainValues(config.env, 'env.'),
  ]);
  const fill = (text: string): string => expand(text, REFERENCE, variables);
  const env = new Map([...plainValues(config.env), ...plainValues(dig(task, 'env'))]);
  const setting = { folder, env: [...env].map(([name, value]) => [name, fill(value)] as const) };
  const steps = [isRecord(task) ? (task.run ?? task.file ?? []) : task].flat();
  const commands = steps.flatMap((step, index) => {
    if (typeof step !== 'string') return dependencies(step);
    const passed = index === steps.length - 1 ? commandLine(args) : '';
    return [placed(`${fill(step).trim()} ${passed}`, setting)];
  });
  const tools = { ...(config.tools as Table), ...(dig(task, 'tools') as Table) };
  return [
    ...(commands.length > 0 ? toolInstalls(tools, lock) : []),
    ...dependencies(dig(task, 'depends')),
    ...commands,
    ...dependencies(dig(task, 'depends_post')),
  ];
}

/** `mise-tasks/lint/shell.sh` is the task `lint:shell`. */
async function fileTasks(folder: Folder): Promise<Table> {
  const places = TASK_FOLDERS.filter((place) => folder.has(`${place.split('/')[0]}/`));
  const paths = places.length > 0 ? await folder.tree.paths() : [];
  const tasks = places.flatMap((place) => {
    const start = `${folder.pathOf(place)}/`;
    return paths
      .filter((path) => path.startsWith(start))
      .map((path) => path.slice(start.length))
      .map((name) => [
        name.replace(/\.\w+$|\/_default$/, '').replaceAll('/', ':'),
        `./${place}/${name}`,
      ]);
  });
  return Object.fromEntries(tasks);
}

async function tomlIn(folder: Folder, file: string): Promise<Table> {
  const text = await folder.read(file);
  return text ? parseToml(text, folder.pathOf(file)) : {};
}

async function tasksOf(folder: Folder): Promise<OpenTasks> {
  const files = await Promise.all(FILES.toReversed().map((file) => tomlIn(folder, file)));
  const merged = (key: string): Table =>
    Object.assign({}, ...files.flatMap((file) => file[key] ?? []));
  const config = Object.fromEntries(
    wordList('env vars tools task_config').map((key) => [key, merged(key)]),
  );
  const lock = await tomlIn(folder, 'mise.lock');
  const tasks = new Map(Object.entries({ ...(await fileTasks(folder)), ...merged('tasks') }));
  return new OpenTasks(tasks.keys(), (name, args) => {
    if (name === EXEC) return scriptsOf({ run: commandLine(args), dir: '.' }, [], config, lock);
    if (tasks.has(name)) return scriptsOf(tasks.get(name), args, config, lock);
    const pattern = new RegExp(`^${name.split(/\*+/, 4).map(escapeRegExp).join('.*')}$`);
    const meant = [...tasks].filter(
      ([other, task]) => pattern.test(other) || stringsOf(dig(task, 'alias')).includes(name),
    );
    return meant.length > 0
      ? meant.map(([other]) => commandLine(['mise', 'run', other, ...args]))
      : undefined;
  });
}

async function callsOf(args: readonly string[], start: Folder): Promise<Call[]> {
  const operandFrom = (from: number): number =>
    args.findIndex(
      (arg, at) => at >= from && !arg.startsWith('-') && !TAKES_VALUE.has(args[at - 1] ?? ''),
    );
  const verb = operandFrom(0);
  const first = /^(?:run|r)$/.test(args[verb] ?? '') ? operandFrom(verb + 1) : verb;
  const moved = args.slice(0, first).findIndex((arg) => arg === '-C' || arg === '--cd');
  const folder = moved < 0 ? start : await start.resolve(args[moved + 1] ?? '');
  if (!folder || verb < 0) return [];
  if (/^(?:exec|x)$/.test(args[verb] ?? ''))
    return args.includes('--') ? [openCall(folder, EXEC, args.slice(args.indexOf('--') + 1))] : [];
  // mise's own commands win over a task of the same name.
  if (first === verb && /^(?:install|fmt|format|generate|watch)$/.test(args[verb] ?? '')) return [];
  return runsIn(first < 0 ? ['default'] : args.slice(first), folder);
}

/** `:::` stands between two tasks, each with its arguments. */
function runsIn(args: readonly string[], folder: Folder): Call[] {
  const runs: string[][] = [[]];
  for (const arg of args) {
    if (arg === ':::') runs.push([]);
    else if (arg !== '--') runs.at(-1)?.push(arg);
  }
  return runs.map(([name = '', ...passed]) => openCall(folder, name, passed));
}

export const mise: Runner = {
  name: 'mise',
  files: FILES,
  indirect: true,
  callers: ['mise'],
  read: (_text, _path, folder) => tasksOf(folder),
  calls: (_program, args, folder) => callsOf(args, folder),
  command: async (task) => ['mise', 'run', task],
};
