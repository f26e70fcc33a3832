import { posix } from 'node:path';
import { dig, stringsOf } from '../../support/formats.js';
import { type Folder, isWithin } from '../folder.js';
import { nodeProject, packageJson } from '../package-managers.js';
import { isSample } from '../packages.js';
import { type Call, oneTask, type Runner, type Tasks } from './runner.js';

const MANAGERS = ['npm', 'pnpm', 'yarn', 'bun', 'node'];
/** These run several scripts of one package. */
const SEQUENCERS = ['run-s', 'run-p', 'npm-run-all', 'npm-run-all2', 'concurrently', 'conc'];
/** These run a script in each package of a workspace. */
const ORCHESTRATORS = ['turbo', 'lerna', 'nx'];

const IN_WORKSPACES =
  /^(?:-r|--recursive|-ws|--workspaces?(?:=.*)?|workspaces?|-F|--filter(?:=.*)?)$/;
const IN_FOLDER = /^(?:-C|--dir|--prefix|--cwd)$/;
const TAKES_VALUE =
  /^(?:-C|--dir|--prefix|--cwd|-F|--filter|--workspace|workspace|--exclude|--include)$/;
const NAMES_A_MEMBER = /^(?:-F|--filter|--workspace|workspace)$/;
const FILLER = /^(?:-.*|run|run-script|workspaces?|foreach)$/;

async function scriptsOf(folder: Folder): Promise<Tasks> {
  const manifest = await packageJson(folder);
  const scripts = new Map(Object.entries(dig(manifest, 'scripts') ?? {}));
  const tasks = new Map<string, string[]>();
  for (const [name, script] of scripts) {
    const hooks = [`pre${name}`, `post${name}`].filter((hook) => scripts.has(hook));
    const wireit = script === 'wireit' ? dig(manifest, 'wireit', name) : undefined;
    const before = [...hooks, ...stringsOf(dig(wireit, 'dependencies'))].map(
      (task) => `npm run ${task}`,
    );
    tasks.set(name, [...before, ...stringsOf(wireit ? dig(wireit, 'command') : script)]);
  }
  return tasks;
}

/** The packages below a workspace's root. */
function members(root: Folder): Promise<Folder[]> {
  return root.remember(members, async () => {
    const paths = (await root.tree.paths()).filter(
      (path) => path.endsWith('/package.json') && isWithin(path, root.path),
    );
    const folders = await Promise.all(
      paths
        .map(posix.dirname)
        .map(async (path) =>
          (await isSample(root, path)) ? undefined : root.resolve(posix.relative(root.path, path)),
        ),
    );
    return folders.filter((folder): folder is Folder => folder !== undefined && folder !== root);
  });
}

/** The members that options name, by a package's name or its folder. With any other filter, all of them. */
async function selected(root: Folder, options: readonly string[]): Promise<Folder[]> {
  const all = await members(root);
  const filters = options.flatMap((word, at) =>
    NAMES_A_MEMBER.test(options[at - 1] ?? '')
      ? word
      : (/^--(?:filter|workspace)=(.*)/.exec(word)?.[1] ?? []),
  );
  if (filters.length === 0 || filters.some((filter) => /[!*^[{]|\.\.\./.test(filter))) return all;
  const names = await Promise.all(
    all.map(async (one) => String(dig(await packageJson(one), 'name'))),
  );
  const named = all.filter(({ path }, at) =>
    filters.some(
      // pnpm finds a package without its scope too.
      (filter) =>
        `/${names[at]}`.endsWith(`/${filter}`) || isWithin(path, root.pathOf(`${filter}/.`)),
    ),
  );
  return named.length > 0 ? named : all;
}

async function managerCalls(
  program: string,
  args: readonly string[],
  start: Folder,
): Promise<Call[]> {
  if (program === 'node' && args[0] !== '--run') return [];
  // To npm, -w names a workspace; to pnpm, it is the root and takes no value.
  const words = args.map((arg) => (program === 'npm' && arg === '-w' ? '--workspace' : arg));
  const at = words.findIndex(
    (word, index) => !FILLER.test(word) && !TAKES_VALUE.test(words[index - 1] ?? ''),
  );
  if (at < 0) return [];
  const options = program === 'npm' ? words : words.slice(0, at);
  const named = options.findIndex((word) => IN_FOLDER.test(word));
  const folder = named < 0 ? start : await start.resolve(options[named + 1] ?? '');
  if (!folder) return [];
  const folders = options.some((word) => IN_WORKSPACES.test(word))
    ? await selected(folder, options)
    : [folder];
  // npm passes on only what follows `--`.
  const passed =
    program === 'npm' && !words.includes('--') ? words.slice(at, at + 1) : words.slice(at);
  return (await Promise.all(folders.map((one) => oneTask(passed, one)))).flat();
}

/** `lint:*` stands for the scripts one level below `lint`, and `lint:**` for all below it. */
function matching(pattern: string, names: Iterable<string>): string[] {
  const [prefix = '', ...rest] = pattern.split('*');
  if (rest.length === 0) return [pattern];
  const suffix = rest.at(-1) ?? '';
  return [...names].filter(
    (name) =>
      name.startsWith(prefix) &&
      name.endsWith(suffix) &&
      (rest.length > 1 || !name.slice(prefix.length, name.length - suffix.length).includes(':')),
  );
}

async function sequencerCalls(
  program: string,
  args: readonly string[],
  folder: Folder,
): Promise<Call[]> {
  const names = [...(await scriptsOf(folder)).keys()];
  return args
    .filter(
      (arg, index) =>
        !arg.startsWith('-') && !/^(?:-n|--names|--prefix-colors)$/.test(args[index - 1] ?? ''),
    )
    .flatMap((arg): Call[] => {
      const short = /^(?:npm|pnpm|yarn|bun):(.*?)(?:\(!(.*)\))?$/.exec(arg);
      if (program.startsWith('conc') && !short) return [{ folder, script: arg }];
      const [pattern = '', ...passed] = (short?.[1]?.replace('*', '**') ?? arg).split(' ');
      return matching(pattern, names)
        .filter((task) => !short?.[2] || !task.includes(short[2]))
        .map((task) => ({ folder, task, args: passed.filter((word) => word !== '--') }));
    });
}

async function orchestratorCalls(args: readonly string[], root: Folder): Promise<Call[]> {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const passed = [
    ...args.slice(0, end).filter((arg) => /^--(?:fix|write)$/.test(arg)),
    ...args.slice(end + 1),
  ];
  const tasks = args
    .slice(0, end)
    .flatMap((arg) => arg.replace(/^(?:--targets?|-t)=/, '').split(','));
  return (await selected(root, args.slice(0, end))).flatMap((folder) =>
    tasks.map((task) => ({ folder, task, args: passed })),
  );
}

export const packageScripts: Runner = {
  name: 'script',
  files: ['package.json'],
  ecosystem: 'JavaScript',
  callers: [...MANAGERS, ...SEQUENCERS, ...ORCHESTRATORS],
  read: (_text, _path, folder) => scriptsOf(folder),
  calls(program, args, folder) {
    if (MANAGERS.includes(program)) return managerCalls(program, args, folder);
    return SEQUENCERS.includes(program)
      ? sequencerCalls(program, args, folder)
      : orchestratorCalls(args, folder);
  },
  command: async (task, folder) => [(await nodeProject(folder)).manager.name, 'run', task],
};
