import { dig, parseJson, stringsOf } from '../../support/formats.js';
import { fromTable, oneTask, type Runner } from './runner.js';

function scriptsOf(task: unknown): string[] {
  const needed = stringsOf(dig(task, 'dependencies')).map((other) => `deno task ${other}`);
  return [...needed, ...stringsOf(dig(task, 'command') ?? task)];
}

export const denoTasks: Runner = {
  name: 'deno',
  files: ['deno.json', 'deno.jsonc'],
  ecosystem: 'Deno',
  callers: ['deno'],
  read: async (text, path) => fromTable(dig(await parseJson(text, path), 'tasks'), scriptsOf),
  calls: async (_program, [verb, ...args], folder) =>
    verb === 'task' ? oneTask(args, folder) : [],
  command: async (task) => ['deno', 'task', task],
};
