import { posix } from 'node:path';
import { dig, parseToml } from '../../../support/formats.js';
import { commandLine } from '../../../support/shell.js';
import { wordSet } from '../../../support/word-list.js';
import { readOptions } from '../options.js';
import { OpenTasks, openCall, type Runner } from '../runner.js';
import { eachAfter, pipInstall, placed, projectWith, splitWords, wayBack } from '../scripts.js';
import { type Environment, meets, namesIn, type ToxConfig } from './config.js';
import { iniConfig } from './ini.js';
import { tomlConfig } from './toml.js';

const ONE_VALUE = wordSet(`-e -c --conf -x --override --workdir --root --installpkg --result-json
  --colored --hashseed --runner -p --parallel -s --skip-missing-interpreters --skip-env`);
const MANY_VALUES = wordSet('-m -f');
const RUNS = wordSet('run r run-parallel p legacy le');
const PYTHON = /^(?:py|pypy|cpython)?[\d.]*t?$/;
/** These stand for the environments that a call selects without naming them. */
const DEFAULTS = ':default';
const LABEL = ':label';
const FACTORS = ':factors';

const isTrue = (values: readonly string[]): boolean => /^true$/i.test(values.join(''));

/** A line of `deps` is one of a requirements file: an option, or a requirement with spaces in it. */
function requirement(line: string): string[] {
  if (!line.startsWith('-')) return [line];
  return splitWords(line.replace(/^(-[rce])(?=\S)/, '$1 '));
}

function installsOf(config: ToxConfig, env: Environment): string[] {
  const names = (key: string): string[] => namesIn(env.list(key).join(','));
  const groups = eachAfter('--group', names('dependency_groups'));
  if (env.list('runner').includes('uv-venv-lock-runner')) {
    const only = eachAfter('--only-group', names('only_groups'));
    return [
      commandLine(['uv', 'sync', ...groups, ...only, ...eachAfter('--extra', names('extras'))]),
    ];
  }
  const isBare =
    isTrue(env.list('skip_install')) ||
    isTrue(config.core('no_package', 'skipsdist')) ||
    env.list('package').includes('skip');
  const constraints = eachAfter('-c', env.list('constraints'));
  return [
    ...pipInstall([...env.list('deps').flatMap(requirement), ...groups, ...constraints]),
    ...pipInstall(isBare ? [] : [projectWith(names('extras'))]),
  ];
}

function scriptsOf(config: ToxConfig, name: string, args: readonly string[]): string[] {
  const atTop = config.environment({ name, args, top: '.' });
  const [folder = '.'] = atTop.list('change_dir', 'changedir');
  const env = config.environment({ name, args, top: wayBack(folder) });
  const setting = { folder, env: env.variables() };
  const commands = ['commands_pre', 'commands', 'commands_post']
    .flatMap((key) => env.commands(key))
    // After `-` a failure does not count, and after `!` it is what is wanted.
    .filter(([program = '-']) => !/^[-!]/.test(program));
  return [
    ...installsOf(config, atTop),
    ...commands.map((words) => placed(commandLine(words), setting)),
  ];
}

function tasksOf(config: ToxConfig): OpenTasks {
  const defaults = namesIn(config.core('env_list', 'envlist').join(','));
  const listed = [...new Set([...defaults, ...config.named])];
  const factors = new Set([...config.factors, ...listed.flatMap((name) => name.split('-'))]);
  const labelsOf = (name: string): string[] =>
    namesIn(config.environment({ name, args: [], top: '.' }).list('labels').join(','));
  const selected = (kind: string, value: string): string[] | undefined => {
    if (kind === DEFAULTS) return value ? listed : defaults;
    if (kind === FACTORS) return listed.filter((name) => meets(name, value));
    if (kind !== LABEL) return undefined;
    return [...config.labelled(value), ...listed.filter((name) => labelsOf(name).includes(value))];
  };
  return new OpenTasks(listed, (name, args) => {
    const [kind = '', value = ''] = name.split(' ');
    const names = selected(kind, value);
    if (names) {
      const passed = args.length > 0 ? ['--', ...args] : [];
      return names.length > 0
        ? [commandLine(['tox', '-e', names.join(','), ...passed])]
        : undefined;
    }
    const exists = name.split('-').every((factor) => factors.has(factor) || PYTHON.test(factor));
    return exists ? scriptsOf(config, name, args) : undefined;
  });
}

async function configIn(text: string, path: string): Promise<ToxConfig | undefined> {
  if (!path.endsWith('.toml')) return iniConfig(text);
  if (posix.basename(path) === 'tox.toml') return tomlConfig(await parseToml(text, path));
  if (!/\btool\.tox\b/.test(text)) return undefined;
  const table = dig(await parseToml(text, path), 'tool', 'tox');
  const legacy = dig(table, 'legacy_tox_ini');
  return typeof legacy === 'string' ? iniConfig(legacy) : tomlConfig(table);
}

export const tox: Runner = {
  name: 'tox',
  files: ['tox.ini', 'tox.toml', 'pyproject.toml', 'setup.cfg'],
  ecosystem: 'Python',
  indirect: true,
  callers: ['tox'],
  async read(text, path) {
    const config = await configIn(text, path);
    return config && tasksOf(config);
  },
  async calls(_program, args, start) {
    const options = readOptions(args, ONE_VALUE, MANY_VALUES);
    const [verb = 'run'] = options.operands;
    const [place = '.'] = options.valuesOf('-c', '--conf');
    const isOwnFile = tox.files.includes(posix.basename(place));
    const folder = await start.resolve(isOwnFile ? posix.dirname(place) : place);
    if (!folder || !RUNS.has(verb) || options.has('--notest', '-n', '-l', '-a')) return [];
    const factors = options.valuesOf('-f');
    const names = [
      ...namesIn(options.valuesOf('-e').join(',')).map((name) =>
        name === 'ALL' ? `${DEFAULTS} all` : name,
      ),
      ...options.valuesOf('-m').map((label) => `${LABEL} ${label}`),
      ...(factors.length > 0 ? [`${FACTORS} ${factors.join('-')}`] : []),
    ];
    return (names.length > 0 ? names : [DEFAULTS]).map((name) =>
      openCall(folder, name, options.passed),
    );
  },
  command: async (task) => ['tox', '-e', task],
};
