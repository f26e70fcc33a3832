import { posix } from 'node:path';
import { commandLine } from '../../../support/shell.js';
import { wordSet } from '../../../support/word-list.js';
import { readOptions } from '../options.js';
import { OpenTasks, openCall, type Runner } from '../runner.js';
import { Reader } from './session.js';
import { inside, type Statement, statementsOf } from './syntax.js';
import { argumentsOf, type Names, type Value, wordsOf } from './values.js';

const ONE_VALUE = wordSet('-f --noxfile -k --keywords -db --default-venv-backend --envdir');
const MANY_VALUES = wordSet('-s -e --session --sessions -t --tags -p --python --pythons');
/** These stand for the sessions that a call selects without naming them. */
const DEFAULTS = ':default';
const TAG = ':tag';

interface Session {
  readonly definition: Statement;
  /** The named arguments of its decorator. */
  readonly options: Names;
}

function definitionsIn(statements: readonly Statement[], globals: Names) {
  const functions = new Map<string, Statement>();
  const sessions = new Map<string, Session>();
  let options: Names | undefined;
  for (const definition of statements) {
    const [first, name, args] = definition.tokens;
    if (typeof name !== 'string') continue;
    if (first === '@' && /(?:^|\.)session$/.test(name))
      options = argumentsOf(inside(args), globals).named;
    if (first !== 'def') continue;
    functions.set(name, definition);
    const given = options?.get('name');
    if (options) sessions.set(typeof given === 'string' ? given : name, { definition, options });
    options = undefined;
  }
  return { functions, sessions };
}

function tasksOf(text: string): OpenTasks {
  const statements = statementsOf(text);
  const globals = new Map<string, Value>();
  new Reader(globals).block(statements, { names: globals, doubtful: false });
  const { functions, sessions } = definitionsIn(statements, globals);
  const where = (test: (options: Names) => boolean): string[] =>
    [...sessions].flatMap(([name, { options }]) => (test(options) ? [name] : []));
  const selected = (kind: string, tag: string): readonly string[] | undefined => {
    if (kind === TAG) return where((options) => wordsOf(options.get('tags')).includes(tag));
    if (kind !== DEFAULTS) return undefined;
    const chosen = globals.get('nox.options.sessions');
    return chosen ? wordsOf(chosen) : where((options) => options.get('default') !== false);
  };
  return new OpenTasks(sessions.keys(), (name, args) => {
    const [kind = '', tag = ''] = name.split(' ');
    const names = selected(kind, tag);
    if (names)
      return names.length > 0 ? [commandLine(['nox', '-s', ...names, '--', ...args])] : undefined;
    // `lint-3.12(django='5')` is `lint`, for one Python and with one set of parameters.
    const session = sessions.get(name) ?? sessions.get(name.replace(/(?:-[\d.]+)?(?:\(.*)?$/, ''));
    if (!session) return undefined;
    const reader = new Reader(new Map([...globals, ['posargs', args]]), functions);
    reader.call(session.definition, [], new Map(), false);
    return reader.scripts;
  });
}

export const nox: Runner = {
  name: 'nox',
  files: ['noxfile.py'],
  ecosystem: 'Python',
  indirect: true,
  callers: ['nox'],
  read: async (text) => tasksOf(text),
  async calls(_program, args, start) {
    // `-Rs lint` is two options.
    const split = args.flatMap((arg) => (/^-[rR][set]$/.test(arg) ? `-${arg.slice(2)}` : arg));
    const options = readOptions(split, ONE_VALUE, MANY_VALUES);
    const [file = 'noxfile.py'] = options.valuesOf('-f', '--noxfile');
    const folder = await start.resolve(posix.dirname(file));
    const isOther = options.has('-l', '--list', '-k', '--keywords', '--install-only');
    if (!folder || posix.basename(file) !== 'noxfile.py' || isOther) return [];
    const names = [
      ...options.valuesOf('-s', '-e', '--session', '--sessions'),
      ...options.valuesOf('-t', '--tags').map((tag) => `${TAG} ${tag}`),
    ];
    return (names.length > 0 ? names : [DEFAULTS]).map((name) =>
      openCall(folder, name, options.passed),
    );
  },
  command: async (task) => ['nox', '-s', task],
};
