// Whether a runner, started in a given way, finds a file.

import { posix } from 'node:path';
import { below, type Folder, isWithin } from '../../../../../../project/folder.js';
import { dig, stringsOf } from '../../../../../../support/formats.js';
import { userPattern } from '../../../../../../support/pattern.js';
import type { Word } from '../../../../../../support/shell-parser.js';
import type { RunnerCall } from './calls.js';
import { type Config, configAt, configIn, isOpen, matchesAny, patternsOf } from './configs.js';

/** `maybe`: its settings are computed, and the file has a test's usual name. */
export type Reach = 'yes' | 'maybe' | 'no';

/** `path` is from the repository root. */
type Finder = (call: RunnerCall, folder: Folder, path: string) => Promise<Reach>;

const USUAL = ['**/*.{test,spec}.?(c|m)[jt]s?(x)'];
const JEST = ['**/__tests__/**/*.?(c|m)[jt]s?(x)', '**/?(*.){test,spec}.?(c|m)[jt]s?(x)'];
const NODE = ['**/{*.test,*-test,*_test,test-*,test}.?(c|m)[jt]s', '**/test/**/*.?(c|m)[jt]s'];
const VITEST_FILES = [/^vitest\.config\.\w+$/, /^vite\.config\.\w+$/];
const JEST_FILES = [/^jest\.config\.\w+$/];

const sure = (found: boolean): Reach => (found ? 'yes' : 'no');
const best = (all: readonly Reach[]): Reach =>
  (['yes', 'maybe'] as const).find((one) => all.includes(one)) ?? 'no';
const flagOf = ({ flags }: RunnerCall, ...names: string[]): string[] =>
  names.flatMap((name) => flags.get(name) ?? []);
const finds = (patterns: readonly string[], path: string): boolean =>
  patterns.some((source) => userPattern(source, "a test runner's settings").test(path));

/** The path as seen from a folder that a setting names, if it lies in there. */
function inside(folder: Folder, setting: unknown, path: string): string | undefined {
  const relative = posix.relative(`/${folder.pathOf(stringsOf(setting)[0] ?? '.')}`, `/${path}`);
  return relative.startsWith('..') ? undefined : relative;
}

async function included(
  table: unknown,
  key: string,
  usual: readonly string[],
  path: string,
): Promise<Reach> {
  const globs = stringsOf(dig(table, key)).map((glob) => glob.replace('<rootDir>/', ''));
  if (await matchesAny(globs, path)) return 'yes';
  const isUsual = await matchesAny(usual, path);
  if (isOpen(table, key)) return isUsual ? 'maybe' : 'no';
  return sure(isUsual && globs.length === 0);
}

/** The configs that a list of projects names by globs, on the way to a file. */
async function projectsAt(
  globs: readonly string[],
  top: Folder,
  names: readonly RegExp[],
  path: string,
): Promise<Config[]> {
  const plain = globs.map((glob) => glob.replace('<rootDir>/', '').replace(/\/$/, ''));
  const configs: (Config | undefined)[] = [];
  for (const folder of (await top.holding(below(top, path))).lineage) {
    if (!isWithin(folder.path, top.path)) break;
    if (folder !== top && (await matchesAny(plain, below(top, folder.path))))
      configs.push(await configIn(folder, undefined, names));
    for (const name of folder.names.filter((one) => /^(?:vite|jest).*\.config\./.test(one))) {
      if (await matchesAny(plain, below(top, folder.pathOf(name))))
        configs.push(await configAt(folder, name));
    }
  }
  return configs.filter((config) => config !== undefined);
}

async function vitestProject(
  { folder, value }: Config,
  path: string,
  names: readonly string[],
): Promise<Reach> {
  const test = isOpen(value, 'test') ? undefined : (dig(value, 'test') ?? {});
  const name = dig(test, 'name', 'label') ?? dig(test, 'name');
  const own = inside(folder, dig(test, 'dir') ?? dig(test, 'root') ?? dig(value, 'root'), path);
  if (own === undefined || (names.length > 0 && !(await matchesAny(names, String(name)))))
    return 'no';
  const excluded = stringsOf(dig(test, 'exclude')).flatMap((glob) => [glob, `${glob}/**`]);
  return (await matchesAny(excluded, own)) ? 'no' : included(test, 'include', USUAL, own);
}

const vitest: Finder = async (call, start, path) => {
  const folder = await start.resolve(flagOf(call, '--root', '-r', '--dir')[0] ?? '.');
  const found = await configIn(start, flagOf(call, '--config', '-c')[0], VITEST_FILES);
  const filters = call.operands.map(({ text }) => posix.normalize(text));
  if (!folder || !found || (filters.length > 0 && !filters.some((one) => path.includes(one))))
    return 'no';
  if (await matchesAny(flagOf(call, '--exclude'), below(folder, path))) return 'no';
  const workspace = folder.names.find((name) => /^vitest\.(?:workspace|projects)\.\w+$/.test(name));
  const listed =
    dig(found.value, 'test', 'projects') ??
    dig(found.value, 'test', 'workspace') ??
    (workspace && (await configAt(folder, workspace))?.value);
  const names = flagOf(call, '--project');
  if (!Array.isArray(listed)) return vitestProject({ ...found, folder }, path, names);
  const projects = [
    ...listed
      .filter((one) => typeof one !== 'string')
      .map((value) => ({ ...found, folder, value })),
    ...(await projectsAt(stringsOf(listed), folder, VITEST_FILES, path)),
  ];
  return best(await Promise.all(projects.map((one) => vitestProject(one, path, names))));
};

async function jestProject({ folder, value }: Config, path: string): Promise<Reach> {
  const own = inside(folder, dig(value, 'rootDir'), path);
  if (own === undefined) return 'no';
  const rooted = (key: string): string[] =>
    patternsOf(dig(value, key)).map((one) => one.replace('<rootDir>', ''));
  const roots = rooted('roots').map((root) => posix.join('.', root, '.').replace(/^\.$/, ''));
  if (roots.length > 0 && !roots.some((root) => isWithin(own, root))) return 'no';
  if (
    finds([...rooted('testPathIgnorePatterns'), ...rooted('modulePathIgnorePatterns')], `/${own}`)
  )
    return 'no';
  const patterns = rooted('testRegex');
  return patterns.length > 0
    ? sure(finds(patterns, `/${own}`))
    : included(value, 'testMatch', JEST, own);
}

const jest: Finder = async (call, folder, path) => {
  const config = await configIn(folder, flagOf(call, '--config', '-c')[0], JEST_FILES, 'jest');
  const filters = [
    ...call.operands.map(({ text }) => text.replace(/^\.\//, '')),
    ...flagOf(call, '--testPathPattern', '--testPathPatterns'),
  ];
  if (!config || (filters.length > 0 && !finds(filters, `/${path}`))) return 'no';
  if (finds(flagOf(call, '--testPathIgnorePatterns'), `/${path}`)) return 'no';
  const listed = dig(config.value, 'projects');
  if (!Array.isArray(listed)) return jestProject(config, path);
  const names = flagOf(call, '--selectProjects');
  const projects = [
    ...listed.filter((one) => typeof one !== 'string').map((value) => ({ ...config, value })),
    ...(await projectsAt(stringsOf(listed), config.folder, JEST_FILES, path)),
  ].filter(({ value }) => names.length === 0 || names.includes(String(dig(value, 'displayName'))));
  return best(await Promise.all(projects.map((one) => jestProject(one, path))));
};

const playwright: Finder = async (call, folder, path) => {
  const config = await configIn(folder, flagOf(call, '--config', '-c')[0], [
    /^playwright\.config\.\w+$/,
  ]);
  const filters = call.operands.map(({ text }) => text.replace(/^\.\//, ''));
  if (!config || (filters.length > 0 && !finds(filters, path))) return 'no';
  const own = inside(config.folder, dig(config.value, 'testDir'), path);
  if (own === undefined) return 'no';
  const matches = async (key: string): Promise<boolean> => {
    const all = [dig(config.value, key)].flat();
    const globs = stringsOf(all).map((glob) => `**/${glob}`);
    return (
      finds(patternsOf(all.filter((one) => one instanceof RegExp)), `/${path}`) ||
      matchesAny(globs, path)
    );
  };
  if (await matches('testIgnore')) return 'no';
  return sure(
    dig(config.value, 'testMatch') ? await matches('testMatch') : await matchesAny(USUAL, own),
  );
};

/** Whether a file, folder or glob on a command line stands for the path, which is from `folder`. */
async function names(
  { text, raw }: Word,
  folder: Folder,
  path: string,
  deep: boolean,
): Promise<boolean> {
  const given = posix.join(text, '.');
  if (deep ? isWithin(path, given.replace(/^\.$/, '')) : posix.dirname(path) === given) return true;
  if (!(await matchesAny([given], path))) return false;
  if (raw !== text || !given.includes('**')) return true;
  // Without quotes, sh takes `**` for one folder, and leaves the glob alone only if nothing matches.
  const shallow = [given.replaceAll('**', '*')];
  if (await matchesAny(shallow, path)) return true;
  const [top = ''] = given.split('*');
  for (const other of await folder.tree.paths()) {
    if (other.startsWith(folder.pathOf(top)) && (await matchesAny(shallow, below(folder, other))))
      return false;
  }
  return true;
}

async function anyNames(
  words: readonly Word[],
  folder: Folder,
  path: string,
  deep: boolean,
): Promise<boolean> {
  return (await Promise.all(words.map((word) => names(word, folder, path, deep)))).includes(true);
}

const quoted = (text: string): Word => ({ text, raw: `'${text}'` });

const mocha: Finder = async (call, folder, path) => {
  const { value } =
    (await configIn(folder, flagOf(call, '--config')[0], [/^\.mocharc\.\w+$/], 'mocha')) ?? {};
  const setting = (key: string): string[] => [
    ...stringsOf(dig(value, key)),
    ...flagOf(call, `--${key}`),
  ];
  const own = below(folder, path);
  if (await matchesAny([...setting('ignore'), ...setting('exclude')], own)) return 'no';
  const given = [...call.operands, ...setting('spec').map(quoted)];
  const specs = given.length > 0 ? given : [quoted('test')];
  const endings = setting('extension').flatMap((list) => list.split(','));
  const hasEnding = (endings.length > 0 ? endings : ['js', 'cjs', 'mjs']).some((one) =>
    own.endsWith(one),
  );
  const deep =
    call.flags.has('--recursive') ||
    dig(value, 'recursive') === true ||
    /--recursive/.test((await folder.read('test/mocha.opts')) ?? '');
  // Only in a folder does mocha go by the ending.
  return sure(
    await anyNames(
      specs.filter(({ text }) => hasEnding || /\*|\.\w+$/.test(text)),
      folder,
      own,
      deep,
    ),
  );
};

/** For a runner that takes what it is given, and else what has one of the usual names. */
function byOperands(usual: readonly string[]): Finder {
  return async ({ operands }, folder, path) => {
    const own = below(folder, path);
    return sure(
      operands.length > 0
        ? await anyNames(operands, folder, own, true)
        : await matchesAny(usual, own),
    );
  };
}

const ava: Finder = async (call, folder, path) => {
  const config = await configIn(folder, flagOf(call, '--config')[0], [/^ava\.config\.\w+$/], 'ava');
  const files = stringsOf(dig(config?.value, 'files'));
  const usual = [
    ...USUAL,
    ...NODE,
    '**/{tests,__tests__}/**/*.js',
    '!**/{helper,helpers}/**',
    '!**/_*',
  ];
  return byOperands(files.length > 0 ? files : usual)(call, folder, path);
};

/** Its config is a function, so any string in it may be a glob of tests. */
const karma: Finder = async ({ operands }, folder, path) => {
  const text = (await folder.read(operands[0]?.text ?? 'karma.conf.js')) ?? '';
  const files = /\bfiles: *\[[^\]]*/.exec(text)?.[0].match(/(?<=["'`])[^"'`\s,]+(?=["'`])/g) ?? [];
  return sure(await matchesAny(files, below(folder, path)));
};

const FINDERS: Readonly<Record<string, Finder>> = {
  vitest,
  jest,
  playwright,
  mocha,
  ava,
  karma,
  node: byOperands(NODE),
  tap: byOperands([...USUAL, '{test,tests}/**/*.?(c|m)[jt]s']),
  borp: byOperands(USUAL),
  bun: byOperands(USUAL),
  deno: byOperands([...USUAL, '**/*_test.[jt]s']),
  jasmine: byOperands(['spec/**/*[sS]pec.?(m)js']),
  qunit: byOperands(['test/**/*.js']),
  'react-scripts': byOperands(JEST.map((glob) => `src/${glob}`)),
  program: async ({ operands }, folder, path) =>
    sure(folder.pathOf(operands[0]?.text ?? '') === path),
};

export function reachOf(call: RunnerCall, folder: Folder, path: string): Promise<Reach> {
  return (FINDERS[call.runner] ?? byOperands([]))(call, folder, path);
}

/**
 * Whether a file's name after the call leaves it with just that file, and able to pass. Never for
 * mocha, whose files share one process and may count on each other's hooks.
 */
export async function narrows(call: RunnerCall, folder: Folder, path: string): Promise<boolean> {
  const { runner, operands, flags, measured } = call;
  if (
    operands.length > 0 ||
    measured ||
    flagOf(call, '--testPathPattern', '--testPathPatterns').length > 0
  )
    return false;
  // These take a regular expression.
  if (/^(?:jest|playwright)$/.test(runner) && /[[\]()+$]/.test(path)) return false;
  if (runner !== 'jest' && runner !== 'vitest') return /^(?:playwright|ava|node|bun)$/.test(runner);
  const given = flagOf(call, '--config', '-c')[0];
  const { text = '' } =
    (await configIn(folder, given, runner === 'jest' ? JEST_FILES : VITEST_FILES, runner)) ?? {};
  const measures = flags.has('--coverage') || /\b(?:collectCoverage|enabled)"?: *true/.test(text);
  // A flag that takes a list would take the file's name too.
  const endsInList = /^--(?:testPathIgnorePatterns|selectProjects|projects|reporters)$/.test(
    [...flags.keys()].at(-1) ?? '',
  );
  return !endsInList && !(measures && /threshold/i.test(text));
}
