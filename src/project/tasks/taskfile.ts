import { dig, isRecord, parseYaml, stringsOf } from '../../support/formats.js';
import { quote } from '../../support/shell.js';
import { wordList } from '../../support/word-list.js';
import { expand, fromTable, manyTasks, type Runner } from './runner.js';

const REFERENCE = /\{\{ *\.(\w+) *\}\}/g;

function asList(value: unknown): unknown[] {
  return value === undefined ? [] : [value].flat();
}

function variablesOf(owner: unknown): [string, string][] {
  return Object.entries(dig(owner, 'vars') ?? {}).filter(([, value]) => typeof value === 'string');
}

function scriptsOf(task: unknown, shared: readonly [string, string][]): string[] {
  const variables = new Map([['CLI_ARGS', ''], ...shared, ...variablesOf(task)]);
  const call = (name: unknown): string[] => stringsOf(name).map((one) => `task ${one}`);
  const [folder] = stringsOf(dig(task, 'dir'));
  const move = folder === undefined ? '' : `cd ${quote(folder)} && `;
  const steps = asList(isRecord(task) ? (task.cmds ?? task.cmd) : task);
  return [
    ...asList(dig(task, 'deps')).flatMap((needed) => call(dig(needed, 'task') ?? needed)),
    ...steps.flatMap((step) => [
      ...call(dig(step, 'task')),
      ...stringsOf(dig(step, 'cmd') ?? step).map(
        (script) => move + expand(script, REFERENCE, variables),
      ),
    ]),
  ];
}

export const taskfile: Runner = {
  name: 'task',
  files: wordList(`
    Taskfile.yml taskfile.yml Taskfile.yaml taskfile.yaml Taskfile.dist.yml Taskfile.dist.yaml`),
  callers: ['task'],
  async read(text, path) {
    const document = await parseYaml(text, path);
    return fromTable(dig(document, 'tasks'), (task) => scriptsOf(task, variablesOf(document)));
  },
  calls: (_program, args, folder) => manyTasks(args, folder, /^(?:-d|--dir)$/),
  command: async (task) => ['task', task],
};
